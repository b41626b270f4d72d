// All that the user sees and touches of one run: the screen, the console, messages and the input devices.

import type { PadLayout } from "../../page/pad-layout.ts";
import { ProgramClipboard } from "./clipboard.ts";
import { guardClosing } from "./closing.ts";
import { ConsoleView } from "./console-view.ts";
import { imageCursor, namedCursor } from "./cursors.ts";
import { askFor, downloadLink, showDialog } from "./dialogs.ts";
import { Display, type Scaling } from "./display.ts";
import { element, isTouchScreen } from "./dom.ts";
import { DropTarget } from "./drops.ts";
import { padName, watchGamepads } from "./gamepads.ts";
import { Keyboard } from "./keyboard.ts";
import type { DialogAnswer, Facts, Requests, ToWorker } from "../messages.ts";
import { part } from "../part.ts";
import { canvasOf } from "./pictures.ts";
import { Pointer } from "./pointer.ts";
import { measureRefreshRate } from "./refresh-rate.ts";
import { STYLES } from "./styles.ts";
import { setPageIcon } from "./tab-icon.ts";
import { Toolbar } from "./toolbar.ts";

/** The scaling for each method of _RESIZE ON. */
const RESIZE_METHODS: Scaling[] = ["none", "fit", "smooth"];
const MOST_MESSAGE_CHARACTERS = 20_000;

const isOn = (argument: string): boolean => argument !== "0";

export class View {
  readonly root = element("div", { className: "qbwasm", tabIndex: -1 });
  readonly display: Display;
  readonly console: ConsoleView;
  readonly toolbar: Toolbar;
  readonly facts: Facts;
  private readonly messages = element("pre", { className: "messages", role: "alert", hidden: true });
  /** Shown until the program starts, since a large module takes a while to compile. */
  readonly loading = element("div", { className: "loading", role: "status" }, "Loading\u2026");
  private readonly clipboard = new ProgramClipboard();
  private readonly keyboard: Keyboard;
  /**
   * Whether the run may set the page's title and icon and guard its closing. A run inside someone else's page may not.
   */
  private readonly ownsPage: boolean;
  private readonly pointer: Pointer;
  private readonly dropTarget: DropTarget;
  private refreshRate?: Promise<number>;
  private download?: HTMLAnchorElement;

  constructor(
    container: HTMLElement,
    setTitle: ((title: string) => void) | undefined,
    private readonly send: (message: ToWorker) => void,
    private readonly signal: AbortSignal,
  ) {
    const { root } = this;
    const report = (facts: Partial<Facts>): void => this.report(facts);
    const display = (this.display = new Display(root, report, signal));
    this.console = new ConsoleView(setTitle ?? (() => {}));
    this.ownsPage = setTitle !== undefined;
    this.keyboard = new Keyboard(
      root,
      {
        send: (event) => send({ kind: "input", event }),
        report,
        pasted: (text) => (this.clipboard.pasted(text), !display.stage.hidden),
        altEnter: () => display.toggleFullScreen(),
      },
      signal,
    );
    this.pointer = new Pointer(display, (event) => send({ kind: "input", event }), signal);
    const { field } = this.keyboard;
    this.toolbar = new Toolbar(root, signal);
    this.addFullScreenTool();
    this.toolbar.add("Keyboard", () => field.focus(), true);
    root.append(element("style", {}, STYLES), field, display.stage, this.console.element, this.messages);
    root.append(this.toolbar.element, this.pointer.hint, this.loading);
    container.replaceChildren(root);

    const [width, height] = [root.clientWidth, root.clientHeight];
    const sizes = { width, height, scaledWidth: width, scaledHeight: height, resizes: 0, fullScreenMethod: 0 };
    const keys = { focus: -1, CapsLock: 0, NumLock: 0, ScrollLock: 0 };
    this.facts = { ...sizes, ...keys, closings: 0, drops: 0, droppedPaths: "", pads: new Uint8Array() };
    this.dropTarget = new DropTarget(
      root,
      {
        dropped: (files) => send({ kind: "drop", files }),
        unreadable: (name) => this.showMessage(`${name} could not be read.\n`),
      },
      signal,
    );
    watchGamepads((pads) => report({ pads }), signal);
    root.addEventListener("click", ({ target }) => target instanceof HTMLButtonElement || this.focus(), { signal });
  }

  /** An iPhone has no full screen for a page, and a frame may be denied it. */
  private addFullScreenTool(): void {
    if (!document.fullscreenEnabled) return;
    const show = (): void => this.toolbar.show("Full screen", this.display.hasMonitor);
    this.toolbar.add("Full screen", () => (this.display.toggleMonitor(), this.focus()));
    this.root.addEventListener("fullscreenchange", show);
    show();
  }

  /** Adds the on-screen pad, which starts in sight only where a finger is the main pointer. */
  addPad(layout: PadLayout): void {
    const { Pad } = part<typeof import("../parts/pad.ts")>("pad") ?? {};
    if (!Pad) return;
    const sendKey = (key: number, down: boolean): void =>
      this.send({ kind: "input", event: { kind: "key", key, down } });
    const pad = new Pad(this.root, layout, sendKey, this.signal);
    const show = (isShown: boolean): void => void (pad.isShown = isShown);
    show(isTouchScreen());
    this.toolbar.addSwitch("On-screen keys", isTouchScreen(), show, true);
  }

  private report(facts: Partial<Facts>): void {
    const news = Object.entries(facts).filter(([name, value]) => this.facts[name as keyof Facts] !== value);
    Object.assign(this.facts, facts);
    if (news.length > 0) this.send({ kind: "facts", facts: Object.fromEntries(news) });
  }

  /**
   * Gives the program the keyboard. It avoids the text field where that would clear a selection or raise a phone's
   * keyboard.
   */
  focus(): void {
    if (this.root.querySelector("dialog")) return;
    const avoidsField = isTouchScreen() || getSelection()?.type === "Range";
    (avoidsField ? this.root : this.keyboard.field).focus({ preventScroll: true });
  }

  showMessage(text: string): void {
    const { messages } = this;
    messages.textContent = (messages.textContent + text).slice(-MOST_MESSAGE_CHARACTERS);
    messages.hidden = false;
    messages.scrollTop = messages.scrollHeight;
    messages.onclick = () => (messages.hidden = getSelection()?.type !== "Range");
  }

  async ask(texts: string[]): Promise<DialogAnswer> {
    const field = await askFor(this.root, texts);
    const file = field?.files?.[0];
    return file ? { text: file.name, bytes: new Uint8Array(await file.arrayBuffer()) } : { text: field?.value ?? "" };
  }

  offerDownload(name: string, bytes: Uint8Array): void {
    if (this.download) URL.revokeObjectURL(this.download.href);
    this.download?.remove();
    this.toolbar.element.prepend((this.download = downloadLink(name, bytes)));
  }

  showEnd(status: number): void {
    this.loading.remove();
    this.display.draw();
    this.console.paint();
    this.root.dataset.exit = String(status);
  }

  readonly requests: Requests = {
    showScreen: (on) => void (this.display.stage.hidden = !isOn(on)),
    showConsole: (on) => this.console.show(isOn(on)),
    tallPixels: (on) => this.display.setTallPixels(isOn(on)),
    fullScreen: (method, smooth) => this.display.setFullScreen({ method: Number(method), smooth: isOn(smooth) }),
    allowFullScreen: (method, smooth) =>
      void (this.display.userFullScreen = { method: Number(method), smooth: isOn(smooth) }),
    resizing: (on, method) => this.display.setScaling(isOn(on) ? RESIZE_METHODS[Number(method)] : "whole"),
    pointer: (style) => this.pointer.setCursor(namedCursor(style)),
    pointerImage: (pixels, width, step, x, y) =>
      this.pointer.setCursor(imageCursor(canvasOf(pixels, +width), +x / +step, +y / +step)),
    lockPointer: (on) => this.pointer.setLock(isOn(on)),
    icon: (pixels, width) => this.ownsPage && setPageIcon(pixels && canvasOf(pixels, +width).toDataURL()),
    acceptDrops: (on) => void (this.dropTarget.accepts = isOn(on)),
    guardExit: () => {
      if (this.ownsPage) guardClosing(() => this.report({ closings: this.facts.closings + 1 }), this.signal);
    },
    refreshRate: async () => String(await (this.refreshRate ??= measureRefreshRate())),
    copy: (text) => this.clipboard.write(text),
    paste: () => this.clipboard.read(),
    notify: (title, message) => this.showMessage(`${[title, message].filter(Boolean).join(": ")}\n`),
    padName: (index) => padName(Number(index)),
    messageBox: (title, message, buttons, answer) =>
      showDialog(this.root, { title, message, buttons, defaultAnswer: Number(answer) }),
  };
}
