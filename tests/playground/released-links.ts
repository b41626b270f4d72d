// Links that the released playground made. They must open for ever, so they must never be made again.

/** It has Starfall's path and embeds its chime.wav. It prints "╔═", ASC("█"), that file's size, and whether best.txt exists. */
export const EDITED_STARFALL =
  "#v1=eJw9y7EKgkAAh_FXkT-CHsi5xjlVXiCYRBo0HMQpJwlq4V1lRHtjQ_aAPknR0PYNv-8G1ZruCgbVy-ZYK-1rI7tS1vU_aC41POjDqSsUGGy-nPGQOdQv9lWj6EWeHc8pHNGu1lGSWQLj8BqHp0BgTdO5KzC-HwIksGKeuLvfHfLQdgUKAUICa7eIYs63UZqlX50rbajpjQCBh0pvTDkBK2Wt1f0Dbdc5Kw";

/** It is UTF-8, has the path of wrap-text.bas and embeds its font. It prints LEN("é"), and whether the font loaded. */
export const EDITED_WRAP_TEXT =
  "#v1=eJwdzGEKgjAUAOCrjIegwnL9LIOgmEFgGmX9GsiKNyhyyvYkJTpQ5-hiQd8BvhegJTdCCjjopnugF0-nuwnhQMlFe-Dg295dEVIIst06k2mYJILQkxemteSFxLs-90dtfUJkQh6aUNn9YVtULM-KSMH3oyBesDovV3JTFlVU_yOZySBSYBTEnM05U9Bg07pRQcyWbAocbv5EZgYpuR7fP4TONRs";
