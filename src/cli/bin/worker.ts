import { loadBundle } from "./load.js";

void loadBundle(__dirname).bundle.serve();
