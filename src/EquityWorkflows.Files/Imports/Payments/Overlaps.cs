using static EquityWorkflows.Files.PaymentColumns;

namespace EquityWorkflows.Files;

/// <summary>
/// Finance's list and the bank's statement may tell of the same money, split differently, a day apart, or put down to someone else.
/// One account takes the money of several grants, so its statement is sent for each.
/// </summary>
internal sealed class Overlaps(SheetTable table, PaymentFacts facts)
{
    private const int DaysLater = 3;

    // "Everyone has paid" gives all the payments one day, which may be long after they arrived.
    private const int DaysEarlier = 90;

    private static readonly Text OnAnotherGrant = new("已登记在另一次授予下", "On record under another grant"),
        UnderAnother = new("在另一次授予下", " under another grant");

    private readonly ILookup<(string, DateOnly), Payment> numberedHere = BySerial(facts.Paid),
        numberedElsewhere = BySerial(facts.Elsewhere);

    /// <summary>The reason to pass over a row whose payer is no holder of this grant.</summary>
    public Text? IfElsewhere(TableRow row) =>
        SerialOf(row) is { } serial
        && SheetDates.Parse(row[On], row.Header.Sheet.From1904, out var day) is null
        && !Flow.IsOutgoing(row)
        && numberedElsewhere[Key(serial, day)].Any(old => old.Amount == Flow.Glance(row[Amount]))
            ? OnAnotherGrant
            : null;

    public Text? IfElsewhere(Payment line) => line.Serial is { } serial && numberedElsewhere[Key(serial, line.On)].Any(line.CouldBe) ? OnAnotherGrant : null;

    public List<Transfer> Ask(List<Transfer> transfers)
    {
        transfers.FindAll(transfer => transfer.Payment.Serial is not null).ForEach(AskAboutSerial);
        var (here, elsewhere) = (facts.Paid.ToLookup(payment => payment.Person), facts.Elsewhere.ToLookup(payment => payment.Person));
        foreach (var own in transfers.Where(t => t.Payment.Amount > 0 && t.Row.State == RowState.Read).GroupBy(t => t.Payment.Person))
        {
            var unmatched = here[own.Key].ToList();
            var fresh = own.Where(t => !(unmatched.Find(t.Payment.CouldBe) is { } same && unmatched.Remove(same)) && !t.Row.IsChosen).ToList();
            AskAboutSums(fresh, unmatched, [.. elsewhere[own.Key]]);
            AskWhichDebt(fresh.FindAll(t => t.Row.State == RowState.Read), own.Key);
            AskIfSpent(fresh.FindAll(t => t.Row.State == RowState.Read), own.Key);
        }

        return transfers.FindAll(transfer => transfer.Row.State == RowState.Read);
    }

    // Excel may have dropped a serial number's leading zeros.
    private static (string, DateOnly) Key(string serial, DateOnly day) => (serial.TrimStart('0'), day);

    private static ILookup<(string, DateOnly), Payment> BySerial(IEnumerable<Payment> payments) =>
        payments.Where(payment => payment.Serial is not null).ToLookup(payment => Key(payment.Serial!, payment.On));

    // Serial numbers of quite different lengths come from different books, and tell nothing apart.
    private static bool MayOverlap(Payment line, Payment old) =>
        (line.Serial is null || old.Serial is null || Math.Abs(line.Serial.Length - old.Serial.Length) > 3)
        && line.On.DayNumber >= old.On.DayNumber - DaysEarlier
        && line.On.DayNumber <= old.On.DayNumber + DaysLater;

    /// <summary>Some of a person's transfers may add up to some of their payments on record, or one to those and all that is still owed.</summary>
    private void AskAboutSums(List<Transfer> fresh, List<Payment> here, List<Payment> elsewhere)
    {
        var olds = here.Concat(elsewhere).Where(old => fresh.Exists(t => MayOverlap(t.Payment, old))).ToList();
        var lines = fresh.FindAll(t => olds.Exists(old => MayOverlap(t.Payment, old)));
        if (lines.Count == 0)
        {
            return;
        }

        var (ofLines, ofOlds) = (Subsets.BySum(lines, t => t.Payment.Amount), Subsets.BySum(olds, old => old.Amount));
        var owed = facts.Owed.GetValueOrDefault(lines[0].Payment.Person);
        var total = ofLines.Keys.Where(ofOlds.ContainsKey).DefaultIfEmpty().Max();
        var suspects = total > 0 ? ofLines[total] : lines.FindAll(t => ofOlds.ContainsKey(t.Payment.Amount - owed));
        if (suspects.ConvertAll(t => t.Row) is [var first, ..] rows)
        {
            var matched = ofOlds[total > 0 ? total : suspects[0].Payment.Amount - owed];
            var (which, yuan, day) = (Answer.Rows(rows), Show.Money(matched.Sum(old => old.Amount)), matched[0].On.Iso());
            var where = matched.Exists(here.Contains) ? Text.Plain("") : UnderAnother;
            Text message = new(
                $"{which.Zh}可能就是或包含此人 {day} 前后{where.Zh}已登记的 {yuan} 元。",
                $"The money in {which.En} may be, or include, the {yuan} that is on record for this person{where.En} around {day}."
            );
            table.AskAbout(rows, $"{first.Scope}again-{first.Number}", new("payment-in-doubt", message, first.Place(first.Header[Amount])));
        }
    }

    /// <summary>Money from someone who owes under two grants is for this one only if it settles this debt, and could not settle the other.</summary>
    private void AskWhichDebt(List<Transfer> fresh, string person)
    {
        var (owed, others) = (facts.Owed.GetValueOrDefault(person), facts.OwedElsewhere[person].ToList());
        var isDistinct = others.TrueForAll(debt => debt.Yuan != owed);
        if (others.Count == 0 || (isDistinct && fresh.Sum(t => t.Payment.Amount) == owed))
        {
            return;
        }

        var settling = isDistinct ? fresh.Find(t => t.Payment.Amount == owed) : null;
        foreach (var (row, line) in fresh.Where(t => !ReferenceEquals(t, settling)))
        {
            var other = others.Find(debt => debt.Yuan == line.Amount) ?? others[0];
            var (here, there) = (Show.Money(Math.Max(owed, 0)), Show.Money(other.Yuan));
            Text message = new(
                $"此人在本次授予下待缴 {here} 元，在另一次授予（{other.PlanName}）下待缴 {there} 元。这笔款是缴给本次授予的吗？如一笔款兼缴两者，请不导入，再分别逐行填写。",
                $"This person owes {here} under this grant, and {there} under another ({other.PlanName}). Is the money for this one? If it pays for both, leave it out and type each part in."
            );
            table.AskAbout([row], $"{row.Scope}debt-{row.Number}", new("payment-in-doubt", message, row.Place(row.Header[Amount])));
        }
    }

    /// <summary>Money that came before a vesting or an exercise probably paid for it, whatever day the record gives that payment.</summary>
    private void AskIfSpent(List<Transfer> fresh, string person)
    {
        if (facts.LastReleasedOn(person) is { } day && fresh.FindAll(t => t.Payment.On < day).ConvertAll(t => t.Row) is [var first, ..] rows)
        {
            var which = Answer.Rows(rows);
            Text message = new(
                $"{which.Zh}早于此人 {day.Iso()} 的归属或行权，可能是那一次已登记的缴款。",
                $"The money in {which.En} came before this person's release on {day.Iso()}, and may be what is on record as paying for it."
            );
            table.AskAbout(rows, $"{first.Scope}again-{first.Number}", new("payment-in-doubt", message, first.Place(first.Header[On])));
        }
    }

    /// <summary>A batch of transfers may share one number, so another person's payment counts only if it has the same amount.</summary>
    private void AskAboutSerial(Transfer transfer)
    {
        var (row, line) = transfer;
        var key = Key(line.Serial!, line.On);
        bool IsAlike(Payment old) => old.Person == line.Person || old.Amount == line.Amount || row.ReadAs is not null;
        if (
            numberedHere[key].Any(old => old.Person == line.Person) || numberedHere[key].Concat(numberedElsewhere[key]).FirstOrDefault(IsAlike) is not { } other
        )
        {
            return;
        }

        var (yuan, where) = (Show.Money(other.Amount), numberedHere[key].Any(IsAlike) ? Text.Plain("") : UnderAnother);
        Text message = new(
            $"流水号 {line.Serial} 已{where.Zh}登记为 {other.Person} 缴纳的 {yuan} 元。",
            $"The transfer {line.Serial} is on record{where.En} as {yuan} from {other.Person}."
        );
        table.AskAbout([row], $"{row.Scope}serial-{row.Number}", new("payment-in-doubt", message, row.Place(row.Header[Serial])));
    }
}
