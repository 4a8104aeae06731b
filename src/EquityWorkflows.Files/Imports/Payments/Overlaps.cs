using static EquityWorkflows.Files.PaymentColumns;

namespace EquityWorkflows.Files;

/// <summary>Finance's list and the bank's statement may tell of the same money, split differently, days apart, or before its refund.</summary>
internal sealed class Overlaps(SheetTable table, PaymentFacts facts)
{
    private const int DaysLater = 3;

    // "Everyone has paid", or a lump sum on a list, gives one day to money that may have arrived long before.
    private const int Season = 90;

    private readonly HashSet<TableRow> asked = [];

    public List<Transfer> Ask(List<Transfer> transfers)
    {
        var (here, elsewhere) = (facts.Paid.ToLookup(payment => payment.Person), facts.Elsewhere.ToLookup(payment => payment.Person));
        var lastFromTheBank = facts.Paid.Where(payment => payment.Serial is not null).Max(payment => (DateOnly?)payment.On);
        List<TableRow> belated = [];
        foreach (var own in transfers.Where(t => t.Payment.Amount > 0 && t.Row.State == RowState.Read).GroupBy(t => t.Payment.Person))
        {
            var unmatched = here[own.Key].ToList();
            var fresh = own.Where(t => !(unmatched.Find(t.Payment.CouldBe) is { } same && unmatched.Remove(same)) && !t.Row.IsChosen).ToList();
            AskAboutSums(fresh, unmatched, [.. elsewhere[own.Key]]);
            AskIfSpent(Unasked(fresh), own.Key);
            OtherGrants.AskWhichDebt(table, facts, fresh.FindAll(t => t.Row.State == RowState.Read), own.Key);
            belated.AddRange(Unasked(fresh).Where(t => IsBelated(t.Payment, lastFromTheBank, unmatched)).Select(t => t.Row));
        }

        AskIfRefunded(belated);
        return transfers.FindAll(transfer => transfer.Row.State == RowState.Read);
    }

    // Serial numbers of quite different lengths come from different books, and tell nothing apart.
    private static bool MayOverlap(Payment line, Payment old, int daysLater) =>
        (line.Serial is null || old.Serial is null || Math.Abs(line.Serial.Length - old.Serial.Length) > 3)
        && line.On.DayNumber >= old.On.DayNumber - Season
        && line.On.DayNumber <= old.On.DayNumber + daysLater;

    /// <summary>It is of a day that the record already tells of. A bank may add to its last day, but a list does not.</summary>
    private static bool IsBelated(Payment line, DateOnly? lastFromTheBank, List<Payment> own) =>
        line.On < lastFromTheBank || (line.Serial is null && (line.On == lastFromTheBank || own.Exists(old => old.On == line.On && old.Amount < line.Amount)));

    /// <summary>The record keeps a transfer net of its refund, so another file may still have it in full.</summary>
    private void AskIfRefunded(List<TableRow> rows)
    {
        if (rows.Count > 0)
        {
            var which = Answer.Rows(rows);
            Text message = new(
                $"已登记的缴款涵盖了{which.Zh}的日期，却没有这样的款项。它可能已全部或部分退回，并在此前导入时抵减。",
                $"The payments on record cover the days of {which.En}, and have no such money. It may have been refunded, in whole or in part, and netted in an earlier import."
            );
            AskAbout(rows, "netted", On, message);
        }
    }

    /// <summary>Some of a person's transfers may add up to some of their payments on record, or one to those and all that is still owed.</summary>
    private void AskAboutSums(List<Transfer> fresh, List<Payment> here, List<Payment> elsewhere)
    {
        var olds = here.Concat(elsewhere).Where(old => fresh.Exists(t => MayOverlap(t.Payment, old, Season))).OrderByDescending(old => old.On).ToList();
        var lines = fresh.Where(t => olds.Exists(old => MayOverlap(t.Payment, old, Season))).OrderBy(t => t.Payment.On).ToList();
        if (lines.Count == 0)
        {
            return;
        }

        var (ofLines, ofOlds) = (Subsets.BySum(lines, t => t.Payment.Amount), Subsets.BySum(olds, old => old.Amount));
        var owed = facts.Owed.GetValueOrDefault(lines[0].Payment.Person);
        bool Meets(List<Transfer> some, decimal sum) =>
            ofOlds.TryGetValue(sum, out var parts) && parts.Exists(old => some.Exists(t => MayOverlap(t.Payment, old, DaysLater)));
        var total = ofLines.Keys.Where(sum => Meets(ofLines[sum], sum)).DefaultIfEmpty().Max();
        var suspects = total > 0 ? ofLines[total] : lines.FindAll(t => Meets([t], t.Payment.Amount - owed));
        if (suspects.ConvertAll(t => t.Row) is [_, ..] rows)
        {
            var matched = ofOlds[total > 0 ? total : suspects[0].Payment.Amount - owed];
            var (which, yuan, day) = (Answer.Rows(rows), Show.Money(matched.Sum(old => old.Amount)), matched[0].On.Iso());
            var where = matched.Exists(here.Contains) ? Text.Plain("") : PaymentDoubt.UnderAnotherGrant;
            Text message = new(
                $"{which.Zh}可能就是或包含此人 {day} 前后{where.Zh}已登记的 {yuan} 元。",
                $"The money in {which.En} may be, or include, the {yuan} that is on record for this person{where.En} around {day}."
            );
            AskAbout(rows, "again", Amount, message);
        }
    }

    /// <summary>Money that came before a vesting or an exercise probably paid for it, whatever day the record gives that payment.</summary>
    private void AskIfSpent(List<Transfer> fresh, string person)
    {
        if (facts.LastReleasedOn(person) is { } day && fresh.FindAll(t => t.Payment.On < day).ConvertAll(t => t.Row) is [_, ..] rows)
        {
            var which = Answer.Rows(rows);
            Text message = new(
                $"{which.Zh}早于此人 {day.Iso()} 的归属或行权，可能是那一次已登记的缴款。",
                $"The money in {which.En} came before this person's release on {day.Iso()}, and may be what is on record as paying for it."
            );
            AskAbout(rows, "again", On, message);
        }
    }

    private List<Transfer> Unasked(List<Transfer> transfers) => transfers.FindAll(t => t.Row.State == RowState.Read && !asked.Contains(t.Row));

    private void AskAbout(List<TableRow> rows, string key, TableColumn column, Text message)
    {
        asked.UnionWith(rows);
        PaymentDoubt.Ask(table, rows, key, column, message);
    }
}
