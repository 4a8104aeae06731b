namespace EquityWorkflows.Domain.Tests;

internal static class Colleagues
{
    public const string Hr = "hr@example.com",
        Finance = "finance@example.com",
        Deputy = "deputy@example.com",
        Anns = "p002@example.com",
        Elsewhere = "elsewhere@example.com";

    public static Scenario Staffed(this Scenario story) =>
        story.Approve(new SetMember(Hr, "孙悦", [Role.Hr])).Approve(new SetMember(Finance, "赵敏", [Role.Finance]));

    public static Scenario WithDeputy(this Scenario story) => story.Approve(new SetMember(Deputy, "吴青", [Role.Operator]));

    /// <summary>Whose awards an address opens.</summary>
    public static IReadOnlyList<string> Opens(this Scenario story, string email) => Access.Of(story.Company, email).People;

    public static Approval Asked(this Scenario story) => story.Company.Approvals.Values.Single(approval => approval.Status == ApprovalStatus.Open);

    public static CastVote Aye(this Scenario story) => new(story.Asked().Id, story.Asked().Fingerprint, true);

    public static IEnumerable<string> ToldOfSecurity(this Decision decision) =>
        decision.Notices.Where(notice => notice.Kind == NoticeKind.Security).Select(notice => notice.To);

    public static IReadOnlyList<Consequence> Warnings(this Scenario story, Command command, string actor = Operator) =>
        Consequences.Of(story.Company, story.Do(command, actor), Access.Of(story.Company, actor), story.Today);
}
