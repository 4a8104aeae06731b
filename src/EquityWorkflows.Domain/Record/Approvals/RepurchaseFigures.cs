namespace EquityWorkflows.Domain;

public sealed record RepurchaseFigures(DateOnly On, IReadOnlyList<RepurchaseLine> Lines) : Figures
{
    internal const string TheSubject = "repurchase";

    public override ApprovalStep Step() => ApprovalStep.Repurchase;

    public override Text Title(Plan plan) => FigureWords.RepurchaseOf(On);

    public override IReadOnlyList<Headline> Headlines(Plan plan) =>
        [
            Headline.Shares(FigureWords.ToRepurchase, Lines.Sum(l => l.Shares)),
            .. Lines.Select(l => l.Price).Distinct().Order().Select(price => Headline.Yuan(FigureWords.RepurchasePrice, price)),
            Headline.Yuan(FigureWords.Interest, Lines.Sum(l => l.Interest)),
            Headline.Yuan(FigureWords.TotalToPay, Lines.Sum(l => l.Amount())),
            Headline.People(Lines.DistinctBy(l => l.Person).Count()),
        ];

    internal override string Subject() => TheSubject;
}
