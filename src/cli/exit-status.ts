export enum ExitStatus {
  Done,
  InputAtFault,
  WrongUsage,
}
