using EquityWorkflows.Cli;
using EquityWorkflows.Storage;

namespace EquityWorkflows.App.Tests;

/// <summary>Puts letters into an outbox as a commit does, and wakes nothing.</summary>
internal static class Mailing
{
    public static Notice Notice(NoticeKind kind, string to, string subject = "通知") => new(kind, to, to, Language.Zh, Text.Plain(subject), []);

    public static List<Notice> Ratings(int count) => [.. Enumerable.Range(0, count).Select(i => Notice(NoticeKind.Rating, DemoStaff.Hr, $"考核 {i}"))];

    public static Task<Written> QueueAsync(Ledger ledger, string company, DateTimeOffset now, IReadOnlyList<Notice> notices)
    {
        var context = new Context(Guid.NewGuid().ToString("N"), DemoStaff.Secretary, now, PlanFile.Read);
        var filed = new DocumentFiled(new(context.CommandId, "附件", 1, null, null));
        return ledger.WriteAsync(company, context.CommandId, null, record => Decider.Note(record, filed, context) with { Notices = notices });
    }
}
