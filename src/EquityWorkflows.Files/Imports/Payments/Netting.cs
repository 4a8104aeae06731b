namespace EquityWorkflows.Files;

/// <summary>Sets each refund in a file against its payer's earlier payments in that file.</summary>
internal sealed class Netting(PaymentFacts facts)
{
    private readonly Dictionary<Transfer, decimal> left = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<TableRow> onRecord = [];
    private readonly List<Payment> refunded = [.. facts.Refunded];
    private readonly HashSet<string> payersElsewhere = [.. facts.Elsewhere.Select(payment => payment.Person)];

    public List<Transfer> Of(List<Transfer> transfers)
    {
        var credits = transfers.FindAll(transfer => transfer.Payment.Amount >= 0);
        credits.ForEach(credit => left[credit] = credit.Payment.Amount);

        // Each payment on record accounts for one credit, though several may equal it.
        var unmatched = facts.Paid.GroupBy(payment => payment.Person).ToDictionary(own => own.Key, own => own.ToList());
        foreach (var (credit, own) in Enumerable.Reverse(credits).Select(credit => (credit, unmatched.GetValueOrDefault(credit.Payment.Person, []))))
        {
            if (own.Find(credit.Payment.CouldBe) is { } same && own.Remove(same))
            {
                onRecord.Add(credit.Row);
            }
        }

        var byPayer = credits.ToLookup(credit => credit.Payment.Person);
        foreach (var refund in transfers.Where(transfer => transfer.Payment.Amount < 0).OrderBy(transfer => transfer.Payment.On))
        {
            Net(refund, [.. byPayer[refund.Payment.Person].Where(credit => credit.Payment.On <= refund.Payment.On && left[credit] > 0).Reverse()]);
        }

        credits.FindAll(credit => left[credit] == 0).ForEach(credit => credit.Row.PassOver(new("已全额退回", "Refunded in full")));
        return [.. credits.Where(credit => left[credit] > 0).Select(credit => credit with { Payment = credit.Payment with { Amount = left[credit] } })];
    }

    private void Net(Transfer refund, List<Transfer> earlier)
    {
        var (row, yuan, person) = (refund.Row, -refund.Payment.Amount, refund.Payment.Person);
        if (
            refunded.FindIndex(known => known.Person == person && known.Amount == yuan && Math.Abs(known.On.DayNumber - refund.Payment.On.DayNumber) <= 7)
            is >= 0
                and var at
        )
        {
            refunded.RemoveAt(at);
            row.PassOver(new("退款已登记", "Refund on record"));
            return;
        }

        var position = row.Header[row.Has(PaymentColumns.Debit) ? PaymentColumns.Debit : PaymentColumns.Amount];
        var fresh = earlier
            .Where(credit => !onRecord.Contains(credit.Row))
            .OrderByDescending(credit => left[credit] == yuan)
            .ThenByDescending(credit => credit.Payment.On)
            .ToList();
        if (fresh.Sum(credit => left[credit]) < yuan)
        {
            row.Doubt(position, new("refund-unmatched", Unmatched(yuan)));
        }
        else if (!row.IsChosen && !IsARefund(refund, fresh))
        {
            Text message = new(
                $"付给此人的 {Show.Money(yuan)} 元可能是本次授予的退款，也可能另有用途。",
                $"The {Show.Money(yuan)} paid to this person may be a refund under this grant, or for something else."
            );
            row.Doubt(
                position,
                new("purpose-unclear", message),
                new SheetOption(Answer.In, new("是退款，从缴款中扣除", "it is a refund: take it off their payments"))
            );
        }
        else
        {
            Spread(row, yuan, fresh);
        }
    }

    private static Text Unmatched(decimal yuan) =>
        new(
            $"付给此人的 {Show.Money(yuan)} 元，在本文件中没有尚未登记的缴款可供抵减。如此前导入时已经抵减，请不导入这一行；如退还的是已登记的多缴款，请另用“登记退款”；如退还的是已登记的其他缴款，请先撤销那笔登记，再导入含有该笔缴款的流水。",
            $"This file has no unrecorded payment to set the {Show.Money(yuan)} paid to this person against. If an earlier import netted it, leave it out. If it returns an excess on record, use Record refunds. If it returns another payment on record, reverse that entry first, and import a statement that holds both."
        );

    /// <summary>
    /// A company also pays its people wages and expenses. A refund says so, is just what was paid in excess, or is all of a payment and says nothing.
    /// For someone who has paid under another grant too, it must say so, and be that excess or all of a payment.
    /// </summary>
    private bool IsARefund(Transfer refund, List<Transfer> credits)
    {
        var (remarks, yuan) = (refund.Row.Remarks() + refund.Row[PaymentColumns.Direction].Text, -refund.Payment.Amount);
        var excess = credits.Sum(credit => left[credit]) - facts.Owed.GetValueOrDefault(refund.Payment.Person);
        var saysSo =
            remarks.AsSpan().ContainsAny('退', '冲') || remarks.Contains("refund", StringComparison.Ordinal) || !PaymentColumns.IsStatement(refund.Row.Header);
        var fits = yuan == excess || credits.Exists(credit => left[credit] == yuan);
        var isPlain = yuan == excess || (fits && !refund.Row.Remarks().Any(char.IsLetter));
        return !Flow.IsForSomethingElse(remarks) && (payersElsewhere.Contains(refund.Payment.Person) ? saysSo && fits : saysSo || isPlain);
    }

    private void Spread(TableRow refund, decimal yuan, List<Transfer> credits)
    {
        refund.PassOver(new("退款，已抵减", "Refund, netted"));
        foreach (var credit in credits.TakeWhile(_ => yuan > 0))
        {
            var taken = Math.Min(yuan, left[credit]);
            (left[credit], yuan) = (left[credit] - taken, yuan - taken);
            var rest = Show.Money(left[credit]);
            credit.Row.Remark = new($"扣除第 {refund.Number} 行的退款后为 {rest} 元", $"{rest} after the refund in row {refund.Number}");
        }
    }
}
