// The script of every worker. It is bundled by itself.
import { answer } from "./answering.ts";
import { QUESTIONS } from "./questions.ts";

answer(QUESTIONS);
