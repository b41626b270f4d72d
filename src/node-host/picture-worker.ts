// The thread that decodes WebP and SVG for a running program. It is started at the first such file.

import { workerData } from "node:worker_threads";
import { answerWithPicture } from "./pictures.ts";
import { answerRequests, type RequestChannel } from "./request-channel.ts";

answerRequests(workerData as RequestChannel, answerWithPicture);
