import { loadBundle } from "./load.js";

void loadBundle(__dirname, !!process.env.DLOWER_DEBUG).bundle.serve();
