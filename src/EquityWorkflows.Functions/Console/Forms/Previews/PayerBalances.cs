namespace EquityWorkflows.Functions;

/// <summary>Each holder who owes or pays, against what they owe: who is short, and who has paid too much.</summary>
internal static class PayerBalances
{
    public static PreviewSection? Of(Company before, Company after, Command command)
    {
        if (command is not RecordPayments payments)
        {
            return null;
        }

        Dictionary<string, decimal> Paid(Company company) =>
            company.Plan(payments.Plan).Grant(payments.Grant).Holdings.ToDictionary(h => h.Person, h => h.Account.Paid);
        var (grant, earlier, payers) = (after.Plan(payments.Plan).Grant(payments.Grant), Paid(before), payments.Payments.Select(p => p.Person).ToHashSet());
        var lines = grant
            .Holdings.Select(h => (h.Person, Paid: h.Account.Paid - earlier.GetValueOrDefault(h.Person), Left: grant.Owed(h)))
            .Where(line => line.Left != 0 || payers.Contains(line.Person))
            .OrderBy(line => (line.Left == 0, line.Paid == 0))
            .ToList();
        Headline Sum(Text label, Func<decimal, bool> counts) =>
            lines.Where(line => counts(line.Left)).ToList() is var some
            && Show.Money(Math.Abs(some.Sum(line => line.Left))) is var yuan
            && some.Exists(line => line.Left != 0)
                ? new(label, new($"{Show.Count(some.Count)} 人，{yuan} 元", $"{Show.Count(some.Count)}, by {yuan} yuan"))
                : new(label, new($"{Show.Count(some.Count)} 人", Show.Count(some.Count)));
        return new(new("与应缴金额核对", "Against what is owed"))
        {
            Headlines =
            [
                Sum(new("缴足", "Paid in full"), left => left == 0),
                Sum(new("尚未缴足", "Short"), left => left > 0),
                Sum(new("多缴", "In excess"), left => left < 0),
            ],
            Table = PreviewTable.Of(
                [
                    new(new("激励对象", "Participant")),
                    new(new("差额", "Gap")),
                    new(new("此前尚欠", "Owed before"), true),
                    new(new("本次缴款", "Paid now"), true),
                ],
                lines,
                line => [after.Who(line.Person), Gap(line.Left), Text.Plain(Show.Money(line.Left + line.Paid)), Text.Plain(Show.Money(line.Paid))]
            ),
        };
    }

    private static PreviewCell Gap(decimal left) =>
        left switch
        {
            0 => new(new("缴足", "In full"), Tone: "good"),
            > 0 => new(new($"少 {Show.Money(left)}", $"{Show.Money(left)} short"), Tone: "warn"),
            _ => new(new($"多 {Show.Money(-left)}", $"{Show.Money(-left)} over"), Tone: "bad"),
        };
}
