using System.Text.RegularExpressions;
using static EquityWorkflows.Files.PaymentColumns;

namespace EquityWorkflows.Files;

/// <summary>Tells the participants' rows of a bank statement from all the others, and asks where somebody may have paid on a participant's behalf.</summary>
internal sealed partial class Statement(SheetTable table, KnownPeople known, List<RosterLine> people, PaymentFacts facts)
{
    private const int MostOffered = 200;

    private readonly Dictionary<TableRow, List<RosterLine>> suspects = [];

    private List<RosterLine> Owing => field ??= people.FindAll(person => facts.Owed.GetValueOrDefault(person.Id, 1) > 0);

    public SheetOption[] ReadingsOf(TableRow row) =>
        row is { Role: RowRole.Data, IsBlank: false } && !IsKnown(row) && Owing.Count <= MostOffered / 4 ? [.. Owing.Select(KnownPeople.Option)] : [];

    public void PassOverStrangers()
    {
        var names = people.ToLookup(person => person.Id, person => person.Name);
        string NameOf(TableRow row) => names[row.Referenced ?? ""].FirstOrDefault(PartyOf(row));
        var paying = table.Rows.Where(IsKnown).Select(row => CellText.Fold(NameOf(row))).ToHashSet();
        var silent = Owing.Where(person => !paying.Contains(CellText.Fold(person.Name))).ToLookup(person => facts.Owed.GetValueOrDefault(person.Id));
        var proxies = table.Rows.Where(row => row.ReadAs is not null || NameOf(row) != PartyOf(row)).Select(PartyOf).ToHashSet();
        var credits = table.Rows.Where(row => (IsKnown(row) || row.ReadAs is not null) && !Flow.IsOutgoing(row)).ToList();

        // What goes back to someone who has paid for another may be either's.
        foreach (var row in table.Rows.Where(row => row.ReadAs is null && IsKnown(row) && Flow.IsOutgoing(row) && proxies.Contains(PartyOf(row))))
        {
            suspects[row] = Holders(credits.Where(credit => PartyOf(credit) == PartyOf(row)));
        }

        foreach (var row in table.Rows.Where(row => row.ReadAs is null && !IsKnown(row)))
        {
            var (party, remarks) = (PartyOf(row), row.Remarks());
            var isPerson = party.Length > 0 && !Organisation().IsMatch(party);
            var isUnexplained = !Flow.IsOutgoing(row) && !Flow.IsForSomethingElse(remarks);
            List<RosterLine> likely =
            [
                .. isUnexplained ? known.MentionedIn(remarks).Union(Owing.Where(person => isPerson && IsNear(party, person.Name))) : [],
                .. isUnexplained && (isPerson || party.Length == 0) ? silent[Flow.Glance(row[Amount])] : [],
                .. Flow.IsOutgoing(row) ? Holders(credits.Where(credit => MayReverse(row, remarks, credit))) : [],
            ];
            if (
                likely.Count > 0
                || row.IsChosen
                || References.IsAttempted(row)
                || (party.Length > 0 && proxies.Contains(party))
                || (Flow.IsForShares(remarks) && (isPerson || isUnexplained))
            )
            {
                suspects[row] = likely;
            }
            else
            {
                row.PassOver(party.Length == 0 ? new("没有对方户名", "No other party") : new("不是本次授予的激励对象", "Not a holder of this grant"));
            }
        }
    }

    public string? HolderOf(TableRow row)
    {
        var party = CellText.Clip(PartyOf(row));
        if (suspects.TryGetValue(row, out var likely))
        {
            Text message = Flow.IsOutgoing(row)
                ? new("这笔支出可能退回或冲销了某位激励对象的缴款。是谁的？", "This money out may return or reverse a holder's payment. Whose?")
                : new(
                    $"“{party}”不是本次授予的激励对象，但这笔款可能与本计划有关。是谁的款项？",
                    $"\"{party}\" is not a holder of this grant, but the money may be for it. Whose is it?"
                );
            row.Doubt(PartyAt(row), new("payer-unknown", message), [.. likely.Union(Owing).Union(people).Take(MostOffered).Select(KnownPeople.Option)]);
            return null;
        }

        return row.ReadAs is null && known.HasName(party) && !row.Has(PersonColumns.Id) ? known.Named(row, party, PartyAt(row)) : known.Find(row);
    }

    /// <summary>Where no column gives the direction, a balance that falls by a row's amount shows that the money went out.</summary>
    public void CheckBalances(List<Transfer> transfers)
    {
        var rows = table.Bodies[0].Lines.FindAll(row => row.Role == RowRole.Data && row.Has(Balance));
        var credits = transfers
            .Where(t => t.Payment.Amount > 0 && !t.Row.IsChosen && !t.Row.Header.Has(Debit) && !t.Row.Header.Has(Direction))
            .Select(t => t.Row)
            .ToHashSet();
        foreach (var (i, row) in rows.Index().Where(row => credits.Contains(row.Item)))
        {
            // A statement may run from the oldest row or from the newest.
            var changes = new[] { i - 1, i + 1 }
                .Where(other => other >= 0 && other < rows.Count)
                .Select(other => Flow.Glance(row[Balance]) - Flow.Glance(rows[other][Balance]))
                .ToList();
            var amount = Flow.Glance(row[Amount]);
            if (changes.Contains(-amount) && !changes.Contains(amount) && Flow.Glance(row[Balance]) != amount)
            {
                row.Doubt(
                    row.Header[Balance],
                    new("direction-unknown", new("从余额看，这笔款可能是支出。", "The balance suggests that this money went out.")),
                    Flow.AsPayment
                );
            }
        }
    }

    private static int PartyAt(TableRow row) => row.Header[row.Header.Has(Payee) && Flow.IsOutgoing(row) ? Payee : PersonColumns.Name];

    public static string PartyOf(TableRow row) => row.Source[PartyAt(row)] is { IsBlank: false } cell ? CellText.Unspaced(WithoutAccount(cell.Text)) : "";

    /// <summary>A name that the bank has masked, that differs in one character of three, or that has more words around it.</summary>
    private static bool IsNear(string party, string name) =>
        party.Length == name.Length
            ? party.Zip(name).Count(pair => pair.First != pair.Second && pair.First is not ('*' or '＊')) <= (name.Length >= 3 && !party.Contains('*') ? 1 : 0)
            : name.Length > 1 && party.Contains(name, StringComparison.Ordinal);

    /// <summary>A bank's own reversal may name nobody. It has the payment's amount, or cites its serial number.</summary>
    private static bool MayReverse(TableRow debit, string remarks, TableRow credit) =>
        (
            Math.Abs(Flow.Glance(debit[Amount]) - Flow.Glance(debit[Debit])) == Flow.Glance(credit[Amount])
            && (PartyOf(debit).Length == 0 || remarks.Any("退冲撤抹".Contains))
        ) || (credit[Serial].Text.Length > 4 && remarks.Contains(CellText.Fold(credit[Serial].Text), StringComparison.Ordinal));

    private List<RosterLine> Holders(IEnumerable<TableRow> rows) =>
        [
            .. rows.SelectMany(row => people.Where(person => (row.ReadAs ?? row.Referenced) is { } id ? person.Id == id : person.Name == PartyOf(row)))
                .Distinct(),
        ];

    private bool IsKnown(TableRow row) => row.Referenced is not null || known.HasName(PartyOf(row)) || (row.Has(PersonColumns.Id) && known.Has(row));

    [GeneratedRegex("公司|银行|集团|中心|[局厂店所院社部会]$|合伙|账户|金库|专户|利息|ltd|inc|bank", RegexOptions.IgnoreCase)]
    private static partial Regex Organisation();
}
