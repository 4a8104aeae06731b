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
        var review = new RepurchaseReview(company, approval, entry);
        var (plan, lines) = review.Resolve(this);
        var repurchase = new Repurchase(approval.Id, On, plan.Terms.Repurchase.ShareholdersVote, lines, []);
        return company.With(plan with { Repurchases = plan.Repurchases.Add(repurchase) }).Note(review.Gap());
    }
}
