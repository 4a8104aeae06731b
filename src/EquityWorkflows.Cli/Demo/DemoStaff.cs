namespace EquityWorkflows.Cli;

/// <summary>The invented staff of every example company.</summary>
internal static class DemoStaff
{
    public const string Secretary = LocalApp.DefaultAdministrator,
        Finance = "finance@example.com",
        Hr = "hr@example.com";
    public const string Counsel = "counsel@example.com",
        Chair = "chair@example.com",
        Director = "director@example.com",
        Auditor = "auditor@example.com";

    /// <summary>Counsel is asked first, then the two directors together; either is a quorum.</summary>
    public static IReadOnlyList<Domain.Command> SetUp(string company) =>
        [
            new CreateCompany(company, "林晓（董秘办）"),
            new SetMember(Finance, "赵敏（财务）", [Role.Finance]),
            new SetMember(Hr, "孙悦（人力资源）", [Role.Hr]),
            new SetMember(Counsel, "周正（律师）", [Role.Approver]),
            new SetMember(Chair, "王建国（董事长）", [Role.Approver], Escalation: true),
            new SetMember(Director, "李文（独立董事）", [Role.Approver]),
            new SetMember(Auditor, "吴青（审计）", [Role.Auditor]),
            new SetApprovers([new([Counsel], Name: "法律意见"), new([Chair, Director], Quorum: 1, Name: "董事会")]),
        ];
}
