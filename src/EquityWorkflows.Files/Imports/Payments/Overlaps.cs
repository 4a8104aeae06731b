namespace EquityWorkflows.Files;

/// <summary>Finance's list and the bank's statement may tell of the same money, split differently, a day apart, or put down to someone else.</summary>
internal static class Overlaps
{
    private const int Days = 3;

    public static List<Transfer> Ask(SheetTable table, List<Transfer> transfers, PaymentFacts facts)
    {
        AskAboutOthers(table, transfers, facts);
        var known = facts.Paid.ToLookup(payment => payment.Person);
        foreach (var own in transfers.Where(t => t.Payment.Amount > 0 && known.Contains(t.Payment.Person)).GroupBy(t => t.Payment.Person))
        {
            var unmatched = known[own.Key].ToList();
            var fresh = own.Where(t => !(unmatched.Find(t.Payment.CouldBe) is { } same && unmatched.Remove(same)) && !t.Row.IsChosen).ToList();

            var lines = fresh.FindAll(t => unmatched.Exists(old => MayOverlap(t.Payment, old)));
            var olds = unmatched.FindAll(old => lines.Exists(t => MayOverlap(t.Payment, old)));
            var (total, rows) = (olds.Sum(old => old.Amount), lines.ConvertAll(t => t.Row));
            rows =
                total == lines.Sum(t => t.Payment.Amount)
                    ? rows
                    : [.. lines.Where(t => t.Payment.Amount == total || olds.Exists(old => old.Amount == t.Payment.Amount)).Select(t => t.Row)];
            if (rows is [var first, ..])
            {
                var (which, yuan, day) = (Answer.Rows(rows), Show.Money(total), olds[0].On.Iso());
                Text message = new(
                    $"{which.Zh}可能就是此人在 {day} 前后已登记的 {yuan} 元。",
                    $"The money in {which.En} may be the {yuan} that is on record for this person around {day}."
                );
                table.AskAbout(rows, $"{first.Scope}again-{first.Number}", new("payment-in-doubt", message, first.Place(first.Header[PaymentColumns.Amount])));
            }
        }

        return transfers.FindAll(transfer => transfer.Row.State == RowState.Read);
    }

    // Serial numbers of quite different lengths come from different books, and tell nothing apart.
    private static bool MayOverlap(Payment line, Payment old) =>
        (line.Serial is null || old.Serial is null || Math.Abs(line.Serial.Length - old.Serial.Length) > 3)
        && Math.Abs(line.On.DayNumber - old.On.DayNumber) <= Days;

    private static void AskAboutOthers(SheetTable table, List<Transfer> transfers, PaymentFacts facts)
    {
        var numbered = facts.Paid.Where(payment => payment.Serial is not null).ToLookup(payment => (payment.Serial!.TrimStart('0'), payment.On));
        foreach (var (row, line) in transfers.Where(transfer => transfer.Payment.Serial is not null))
        {
            var same = numbered[(line.Serial!.TrimStart('0'), line.On)].Where(old => old.Amount == line.Amount || row.ReadAs is not null).ToList();
            if (same is [var other, ..] && !same.Exists(old => old.Person == line.Person))
            {
                Text message = new(
                    $"流水号 {line.Serial} 的这笔款已登记为 {other.Person} 的缴款。",
                    $"The transfer {line.Serial} is on record as the payment of {other.Person}."
                );
                table.AskAbout([row], $"{row.Scope}serial-{row.Number}", new("payment-in-doubt", message, row.Place(row.Header[PaymentColumns.Serial])));
            }
        }
    }
}
