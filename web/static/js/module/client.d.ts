/** A graph file in any format that Clique Lab reads: its text, its bytes, or a File. */
export type GraphFile = string | Blob | ArrayBuffer | ArrayBufferView;

export interface Options<Response, Query> {
  /** Stops the job. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Receives the answer so far, from jobs that have one. */
  onProgress?: (soFar: Response) => void;
  /** The options of the API's query string. They win over the request. */
  query?: Query;
}

/** A job's refusal. */
export class CliqueLabError extends Error {
  constructor(detail: ErrorDetail);
}
export interface CliqueLabError extends ErrorDetail {
  message: string;
  cause: string;
}
