using static EquityWorkflows.Files.PaymentColumns;

namespace EquityWorkflows.Files;

/// <summary>Finds a transfer on record by the bank's number for it. One account takes the money of several grants, so its statement is sent for each.</summary>
internal sealed class Serials(SheetTable table, PaymentFacts facts)
{
    private static readonly Text OnAnotherGrant = new("已登记在另一次授予下", "On record under another grant");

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

    /// <summary>A batch of transfers may share one number, so another person's payment counts only if it has the same amount.</summary>
    public void AskIfTaken(Transfer transfer)
    {
        var (row, line) = transfer;
        var key = Key(line.Serial!, line.On);
        bool IsAlike(Payment old) => old.Person == line.Person || old.Amount == line.Amount || row.ReadAs is not null;
        var isOwn = numberedHere[key].Any(old => old.Person == line.Person);
        if (isOwn || numberedHere[key].Concat(numberedElsewhere[key]).FirstOrDefault(IsAlike) is not { } other)
        {
            return;
        }

        var (yuan, where) = (Show.Money(other.Amount), numberedHere[key].Any(IsAlike) ? Text.Plain("") : PaymentDoubt.UnderAnotherGrant);
        Text message = new(
            $"流水号 {line.Serial} 已{where.Zh}登记为 {other.Person} 缴纳的 {yuan} 元。",
            $"The transfer {line.Serial} is on record{where.En} as {yuan} from {other.Person}."
        );
        PaymentDoubt.Ask(table, [row], "serial", Serial, message);
    }

    // Excel may have dropped a serial number's leading zeros.
    private static (string, DateOnly) Key(string serial, DateOnly day) => (serial.TrimStart('0'), day);

    private static ILookup<(string, DateOnly), Payment> BySerial(IEnumerable<Payment> payments) =>
        payments.Where(payment => payment.Serial is not null).ToLookup(payment => Key(payment.Serial!, payment.On));
}
