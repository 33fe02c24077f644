// The entry point of a worker thread that cannot load the package from its files.
import { serveAsWorker } from "./serve-as-worker";

serveAsWorker();
