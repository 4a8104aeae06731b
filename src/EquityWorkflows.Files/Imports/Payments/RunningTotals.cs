using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>A list that tracks who has paid may give each person's total so far, which includes what is on record.</summary>
internal static partial class RunningTotals
{
    private const string Totals = "totals";

    public static List<Transfer> AsPayments(List<Transfer> transfers, PaymentFacts facts)
    {
        var known = facts.Paid.ToLookup(payment => payment.Person);
        var counts = transfers.CountBy(transfer => transfer.Payment.Person).ToDictionary();
        bool MayBeATotal(Transfer transfer)
        {
            var (row, person) = (transfer.Row, transfer.Payment.Person);
            var (heading, paid) = (row.Header.Headings.ElementAtOrDefault(row.Header[PaymentColumns.Amount])?.Folded ?? "", known[person].Sum(p => p.Amount));
            var showsWholeDue = row.Header.Unread.Any(at => Flow.Glance(row.Source[at]) == facts.Owed.GetValueOrDefault(person) + paid);
            var isNew = paid > 0 && transfer.Payment.Amount >= paid && !known[person].Any(transfer.Payment.CouldBe);
            return heading.Contains("累计", StringComparison.Ordinal)
                ? isNew || counts[person] > 1
                : isNew && counts[person] == 1 && (SoFar().IsMatch(heading) || showsWholeDue) && !heading.Contains("本次", StringComparison.Ordinal);
        }

        if (transfers.Find(MayBeATotal)?.Row is not { } first)
        {
            return transfers;
        }

        var answer = first.AskOnce(
            "amounts",
            first.Header[PaymentColumns.Amount],
            new("purpose-unclear", new("这些金额可能是累计数，包含了此前的缴款。", "These amounts may be running totals that include earlier payments.")),
            new(Totals, new("是累计数，只登记增加的部分", "they are totals: record only what is new")),
            new(Answer.In, new("每行都是单独的一笔", "each row is a payment of its own"))
        );
        return answer == Totals
            ? [.. transfers.GroupBy(t => t.Payment.Person).SelectMany(own => Increments(own, known[own.Key].Sum(p => p.Amount)))]
            : transfers;
    }

    private static IEnumerable<Transfer> Increments(IEnumerable<Transfer> totals, decimal paid)
    {
        foreach (var (row, total) in totals.OrderBy(t => t.Payment.Amount))
        {
            if (total.Amount <= paid)
            {
                row.PassOver(new("不超过已登记的金额", "No more than is on record"));
                continue;
            }

            row.Remark = new($"增加 {Show.Money(total.Amount - paid)} 元", $"{Show.Money(total.Amount - paid)} is new");
            yield return new(row, total with { Amount = total.Amount - paid });
            paid = total.Amount;
        }
    }

    [GeneratedRegex("已[缴付收到]|合计|总|截[至止]|todate|total")]
    private static partial Regex SoFar();
}
