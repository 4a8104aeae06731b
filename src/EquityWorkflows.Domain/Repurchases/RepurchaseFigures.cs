namespace EquityWorkflows.Domain;

public sealed record RepurchaseFigures(DateOnly On, IReadOnlyList<RepurchaseLine> Lines) : Figures
{
    internal const string TheSubject = "repurchase";

    public override ApprovalStep Step() => ApprovalStep.Repurchase;

    public override Text Title(Plan plan) => new($"{On.Iso()} 回购注销", $"Repurchase of {On.Iso()}");

    public override IReadOnlyList<Headline> Headlines(Plan plan) =>
        [
            Headline.Shares("回购数量", "To repurchase", Lines.Sum(l => l.Shares)),
            .. Lines.Select(l => l.Price).Distinct().Order().Select(price => Headline.Yuan("回购价格", "Price", price)),
            Headline.Yuan("利息", "Interest", Lines.Sum(l => l.Interest)),
            Headline.Yuan("回购总额", "Total to pay", Lines.Sum(l => l.Amount())),
            Headline.People(Lines.DistinctBy(l => l.Person).Count()),
        ];

    internal override string Subject() => TheSubject;

    internal override Company Apply(Company company, Approval approval, Entry entry)
    {
        var plan = company.Plan(approval.Plan);

        // Were the adjustment reversed and approved again, it would come off these prices a second time.
        Adjustments.RequireApproved(company, plan, On);
        foreach (var lines in Lines.GroupBy(l => l.Grant))
        {
            plan = plan.With(
                plan.Grant(lines.Key)
                    .With(lines, (holding, line) =>
                    {
                        bool Covered(Forfeit f) => f.Repurchase is null && f.Stamp.On <= On && f.Cause == line.Cause && f.Basis == line.Basis;
                        Refuse.UnlessStill(holding.Forfeits.Where(Covered).Sum(f => f.Shares) == line.Shares);
                        return holding with { Forfeits = [.. holding.Forfeits.Select(f => Covered(f) ? f with { Repurchase = approval.Id } : f)] };
                    })
            );
        }

        return company.With(plan with { Repurchases = plan.Repurchases.Add(new(approval.Id, On, plan.Terms.Repurchase.ShareholdersVote, Lines, [])) });
    }

    internal override IEnumerable<DifferenceLine> Differences(Company company, Approval approval, Stamp approved) =>
        Adjustments.LearntSince(company, company.Plan(approval.Plan), approved, On, _ => true);
}
