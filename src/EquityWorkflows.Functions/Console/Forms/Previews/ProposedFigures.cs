namespace EquityWorkflows.Functions;

/// <summary>The figures that would go to the board.</summary>
internal static class ProposedFigures
{
    private static readonly PreviewColumn Who = new(new("激励对象", "Participant"));

    /// <summary>Of a history, only the figures that stand although they differ.</summary>
    public static IEnumerable<PreviewSection> Sections(Visit after, Command command, IEnumerable<Entry> entries) =>
        entries
            .Select(e => e.Event is ApprovalRequested requested ? after.Company.Approvals.GetValueOrDefault(requested.Approval) : null)
            .OfType<Approval>()
            .Where(approval => command is not RecordHistory || approval.Proposal.Published?.Reason is not null)
            .Select(approval =>
                Of(
                    after,
                    approval,
                    command is RecordHistory ? new("沿用已公告的数字：", "The published figure stands: ")
                        : command is Proposal ? Text.Plain("")
                        : new("将重新提请审批：", "To be asked again: ")
                )
                    is var section
                && command is RecordHistory
                    ? section with
                    {
                        Table = null,
                        Working = [],
                        Notes =
                        [
                            .. section
                                .Working.Where(w => w.Text.En.EndsWith(approval.Proposal.Published!.Reason!, StringComparison.Ordinal))
                                .Select(w => new PreviewNote(w.Text, "warn")),
                        ],
                    }
                    : section
            );

    public static PreviewSection Of(Visit visit, Approval approval, Text prefix) =>
        new(prefix + approval.Title(visit.Company))
        {
            Headlines = approval.Figures.Headlines(visit.Company.Plan(approval.Plan)),
            Working = approval.Figures.Working,
            Table = visit.SeesLinesOf(approval) ? Lines(visit.Company, approval.Figures) : null,
        };

    /// <param name="free">What a line releases; all that is approved, unless officers keep some.</param>
    public static PreviewTable Lines(Company company, IReadOnlyList<TrancheLine> lines, Func<TrancheLine, long> free) =>
        PreviewTable.Of(
            [
                Who,
                Number("本期计划数量", "Planned"),
                Number("单位比例", "Unit"),
                Number("个人比例", "Person"),
                Number("可办理数量", "Released"),
                Number("失效数量", "Forfeited"),
            ],
            lines,
            l =>
                [
                    company.Who(l.Person),
                    PreviewCell.Shares(l.Planned),
                    Text.Plain(Show.Percent(l.UnitRatio)),
                    Text.Plain(Show.Percent(l.PersonRatio)),
                    PreviewCell.Shares(free(l)),
                    PreviewCell.Shares(l.Planned - l.Released),
                ]
        );

    private static PreviewColumn Number(string zh, string en) => new(new(zh, en), Numeric: true);

    private static PreviewTable? Lines(Company company, Figures figures) =>
        figures switch
        {
            GrantFigures grant => PreviewTable.Of([Who, Number("获授数量", "Shares")], grant.Lines, l =>
                [company.Who(l.Person.Id), PreviewCell.Shares(l.Person.Shares)]
            ),
            TrancheFigures tranche => Lines(company, tranche.Lines, tranche.FreeOf),
            AdjustmentFigures adjustment
                when adjustment.Grants.SelectMany(g => g.Lines).Concat(adjustment.Pools.SelectMany(p => p.Lines)).ToList() is { Count: > 0 } lines =>
                PreviewTable.Of([Who, Number("数量", "Shares")], lines, l => [company.Who(l.Person), PreviewCell.Shares(l.Before, l.After)]),
            RepurchaseFigures repurchase => PreviewTable.Of(
                [Who, Number("数量", "Shares"), Number("价格（元）", "Price"), Number("利息（元）", "Interest"), Number("金额（元）", "Amount")],
                repurchase.Lines,
                l =>
                    [
                        company.Who(l.Person),
                        PreviewCell.Shares(l.Shares),
                        Text.Plain(Show.Money(l.Price)),
                        Text.Plain(Show.Money(l.Interest)),
                        Text.Plain(Show.Money(l.Amount())),
                    ]
            ),
            _ => null,
        };
}
