namespace EquityWorkflows.Cli;

/// <param name="Id">The id that the app gave the message. A message that was sent twice is here twice.</param>
internal sealed record InboxMessage(string Id, string To, string? ToName, string Subject, string Html, string PlainText, DateTimeOffset ReceivedAt);
