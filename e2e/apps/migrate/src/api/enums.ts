export enum Role {
  Admin = "admin",
  Member = "member",
  Guest = "guest",
}

export enum Priority {
  Low,
  VeryHigh,
}
