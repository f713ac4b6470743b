/** Something in a definition that its class does not fit. */
export interface StartFault {
  kind: string;
  bean: string;
  message: string;
}
