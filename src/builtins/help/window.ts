// Help for the window, the keyboard, the mouse and controllers. index.ts gives the format.

export const WINDOW_HELP = `
_Display: Shows what has been drawn and stops showing it automatically, or gives the handle of the screen.
  _Display
  _Display -> long
_AutoDisplay: Shows drawing as it happens again after _DISPLAY, or tells whether it is so shown.
  _AutoDisplay
  _AutoDisplay -> long
_DisplayOrder: Sets which layers are shown, from the back to the front.
  _DisplayOrder [layer][, layer][, layer][, layer]
_Software: Is the layer of _DISPLAYORDER that holds the screen's own image.
_Hardware: Is the layer of _DISPLAYORDER that hardware images are drawn on.
_Hardware1: Is a second layer of _DISPLAYORDER for hardware images.
_GLRender: Is the layer of _DISPLAYORDER that SUB _GL draws, or puts that layer behind, on top or alone.
  _GLRender _Behind|_OnTop|_Only
_Behind: Makes _GLRENDER put what SUB _GL draws behind the screen's image.
_OnTop: Makes _GLRENDER put what SUB _GL draws over the screen's image.
_Only: Makes _GLRENDER show nothing but what SUB _GL draws.
_FPS: Sets how many times a second the window is refreshed at most.
  _FPS framesPerSecond|_Auto
_Auto: Makes _FPS choose the rate itself.
_Title: Sets the title of the window.
  _Title title$
_Title$: Gives the title of the window.
  _Title$ -> string
_Icon: Makes an image the icon of the window.
  _Icon [image][, preferredImage]
_FullScreen: Makes the picture fill the display or go back to a window, or tells which it does.
  _FullScreen [_Stretch|_SquarePixels|_Off][, _Smooth]
  _FullScreen -> long
_AllowFullScreen: Sets which full-screen modes the user can reach with Alt+Enter.
  _AllowFullScreen [_Stretch|_SquarePixels|_Off|_All][, _Smooth|_Off|_All]
_Stretch: Scales the picture to fill the space that it has.
_SquarePixels: Scales the picture to the full screen while it keeps its proportions.
_Off: Turns the full screen, or its smoothing, off.
_All: Makes _ALLOWFULLSCREEN allow every mode.
_Resize: Sets whether the user may resize the window, or tells whether that has just happened.
  _Resize [On|Off][, _Stretch|_Smooth]
  _Resize -> long
_ResizeWidth: Gives the width that the user has resized the window to.
  _ResizeWidth -> long
_ResizeHeight: Gives the height that the user has resized the window to.
  _ResizeHeight -> long
_WindowSizeLimit: Sets the smallest and the largest size that the window can be resized to.
  _WindowSizeLimit [(minWidth, minHeight)]-[(maxWidth, maxHeight)]
_ScaledWidth: Gives the width at which the picture is shown, after scaling.
  _ScaledWidth -> long
_ScaledHeight: Gives the height at which the picture is shown, after scaling.
  _ScaledHeight -> long
_DesktopWidth: Gives the width of the display, in pixels.
  _DesktopWidth -> long
_DesktopHeight: Gives the height of the display, in pixels.
  _DesktopHeight -> long
_DesktopRefreshRate: Gives how many times a second the display is refreshed.
  _DesktopRefreshRate -> long
_ScreenMove: Asks for the window to be moved, to a place on the desktop or to its middle.
  _ScreenMove x, y
  _ScreenMove _Middle
_Middle: Makes _SCREENMOVE centre the window.
_ScreenX: Gives the distance of the window from the left of the desktop.
  _ScreenX -> long
_ScreenY: Gives the distance of the window from the top of the desktop.
  _ScreenY -> long
_ScreenHide: Hides the window, or tells whether it is hidden.
  _ScreenHide
  _ScreenHide -> long
_ScreenShow: Shows a window that was hidden.
  _ScreenShow
_ScreenIcon: Asks for the window to be minimized, or tells whether it is.
  _ScreenIcon
  _ScreenIcon -> long
_ScreenExists: Tells whether the window has been made.
  _ScreenExists -> long
_ScreenImage: Would capture the desktop, but gives a blank image of its size, as in QB64-PE on Linux.
  _ScreenImage[(x1, y1, x2, y2)] -> long
_ScreenClick: Would click on the desktop, but has no effect, as in QB64-PE on Linux.
  _ScreenClick x, y[, button]
_ScreenPrint: Would type into another program, but has no effect, as in QB64-PE on Linux.
  _ScreenPrint text$
_WindowHandle: Would give the system's handle of the window, but gives 0.
  _WindowHandle[(kind)] -> long
_WindowHasFocus: Tells whether typing goes to the program's window.
  _WindowHasFocus -> long
_Exit: Tells whether the user has asked to close the program, which from then on must end itself.
  _Exit -> long
_AcceptFileDrop: Sets or tells whether files may be dropped on the window.
  _AcceptFileDrop [On|Off]
  _AcceptFileDrop -> long
_TotalDroppedFiles: Gives the number of files that were dropped on the window.
  _TotalDroppedFiles -> long
_DroppedFile$: Gives the path of the next dropped file, or of one by its number.
  _DroppedFile$[(index)] -> string
_DroppedFile: Is another spelling of _DROPPEDFILE$.
  _DroppedFile[(index)] -> string
_FinishDrop: Forgets the files that were dropped.
  _FinishDrop
InKey$: Gives the next key that was typed without waiting, or "" if there is none.
  InKey$ -> string
_KeyHit: Gives the code of the next key that went down, its negative for one that came up, or 0.
  _KeyHit -> long
_KeyDown: Tells whether the key with a given code is being held.
  _KeyDown(code) -> long
_KeyClear: Forgets the keys that were typed and not yet read.
  _KeyClear [buffer]
Key: Gives a function key its text, shows those texts, or switches the trapping of a key.
  Key number, text$
  Key On|Off|List
  Key(number) On|Off|Stop
List: Makes KEY print the texts of the function keys.
_CapsLock: Tells whether Caps Lock is on; setting it has no effect, as in QB64-PE on Linux.
  _CapsLock -> long
  _CapsLock On|Off|_Toggle
_NumLock: Tells whether Num Lock is on; setting it has no effect, as in QB64-PE on Linux.
  _NumLock -> long
  _NumLock On|Off|_Toggle
_ScrollLock: Tells whether Scroll Lock is on; setting it has no effect, as in QB64-PE on Linux.
  _ScrollLock -> long
  _ScrollLock On|Off|_Toggle
_Toggle: Asks for a lock key to be switched to its other state.
_MouseInput: Takes the next event of the mouse for the other functions to report, and tells whether there was one.
  _MouseInput -> long
_MouseX: Gives the x of the pointer at the event that _MOUSEINPUT took.
  _MouseX -> single
_MouseY: Gives the y of the pointer at the event that _MOUSEINPUT took.
  _MouseY -> single
_MouseButton: Tells whether a button is down: 1 is the left, 2 the right and 3 the middle.
  _MouseButton(button) -> long
_MouseWheel: Gives -1 if the event turned the wheel up, 1 if down, and otherwise 0.
  _MouseWheel[(axis)] -> long
_MouseMovementX: Gives how far the event moved the mouse to the right.
  _MouseMovementX -> single
_MouseMovementY: Gives how far the event moved the mouse down.
  _MouseMovementY -> single
_MouseMove: Moves the pointer to a place in the window.
  _MouseMove x, y
_MouseHide: Hides the pointer, or with _DISABLE also holds it in the window.
  _MouseHide [_Hide|_Disable]
_Disable: Makes _MOUSEHIDE hold the pointer in the window.
_MouseShow: Shows the pointer, in a named shape such as "crosshair".
  _MouseShow [shape$]
_MouseCursor: Makes an image the pointer, with the point of it that does the pointing.
  _MouseCursor image[, (x, y)]
_MouseHidden: Tells whether the pointer is hidden.
  _MouseHidden -> long
_MouseDisabled: Tells whether the pointer is held in the window.
  _MouseDisabled -> long
_Devices: Gives the number of input devices, of which 1 is the keyboard and 2 the mouse.
  _Devices -> long
_Device$: Gives the name of an input device, and the kinds of control that it has.
  _Device$[(device)] -> string
_DeviceInput: Takes the next event of one device or of any, and gives 0 if there was none.
  _DeviceInput[(device)] -> long
_Button: Tells whether a button is down, on the device whose event _DEVICEINPUT took.
  _Button[(button)] -> long
_ButtonChange: Gives -1 if the event pressed a button, 1 if it released it, and otherwise 0.
  _ButtonChange[(button)] -> long
_Axis: Gives the position of a stick along one axis, from -1 to 1.
  _Axis[(axis)] -> single
_Wheel: Gives how far the event turned a wheel.
  _Wheel[(wheel)] -> single
_LastButton: Gives the number of buttons that a device has.
  _LastButton[(device)] -> long
_LastAxis: Gives the number of axes that a device has.
  _LastAxis[(device)] -> long
_LastWheel: Gives the number of wheels that a device has.
  _LastWheel[(device)] -> long
Stick: Gives the position of a joystick along one axis, from 1 to 254.
  Stick(direction[, axisPair]) -> long
Strig: Tells whether a joystick's button is or has been pressed, or switches its trapping.
  Strig(button[, controller]) -> long
  Strig[(button[, controller])] On|Off|Stop
`;
