using static EquityWorkflows.Files.PaymentColumns;

namespace EquityWorkflows.Files;

/// <summary>A row's money: a payment in, or with a negative amount a refund.</summary>
internal sealed record Transfer(TableRow Row, Payment Payment);

/// <summary>Reads a list of payments or a bank statement. A person may pay in several parts, so only a serial number tells a repeat.</summary>
internal static class PaymentImport
{
    private static readonly string[] ClerkColumns = ["经办", "审核", "复核", "录入", "制单", "操作", "负责", "主管"];

    /// <param name="on">The day of payments that the file does not date.</param>
    public static IReadOnlyList<Payment> Read(byte[] file, IEnumerable<RosterLine> everyone, DateOnly? on, SheetReading reading, PaymentFacts facts)
    {
        var people = everyone.ToList();
        TableColumn[] payer = [PersonColumns.Id, Payer(people)];
        Statement? statement = null;
        TableShape shape = new("payments", on is null ? [payer, [Amount], [On]] : [payer, [Amount]], On, Debit, Direction, Serial, Balance, Payee)
        {
            Keys = payer,
            Sum = (Amount, Dimension.Yuan),
            ReadsRowsAs = true,
            HasInstalments = true,
            RowReadings = row => statement?.ReadingsOf(row) ?? [],
        };
        var table = SheetTable.Read(file, shape, reading);
        var known = new KnownPeople(people, table);
        table.PassOver(row => Flow.IsNil(row) ? row.UnlessFilled() : null);
        statement = IsStatement(table.Bodies[0].Header) ? new(table, known, people, facts) : null;
        var serials = new Serials(table, facts);
        table.PassOver(row => known.Has(row) ? null : serials.IfElsewhere(row));
        new References(table, known, people, facts).Apply();
        statement?.PassOverStrangers();
        BlanksBelow.Ask(table, statement is null ? payer : []);

        List<Transfer> transfers = [];
        HashSet<string?> unreadable = [];
        foreach (var row in table.Certain(Flow.Qualifiers(facts.Part)))
        {
            var yuan = Flow.Of(row, allowsNegative: statement is not null);
            var (person, day) = (
                row.Referenced ?? (statement is null ? known.Find(row) : statement.HolderOf(row)),
                row.Has(On) || on is null ? row.Date(On) : on
            );
            if (yuan is { } amount && person is not null && day is { } paidOn && !MayBeForAnother(row, person, known))
            {
                transfers.Add(new(row, new(person, amount, paidOn, SerialOf(row))));
            }
            else
            {
                unreadable.Add(person);
            }
        }

        // A refund cannot be judged while one of its payer's rows is refused.
        transfers.RemoveAll(transfer => transfer.Payment.Amount < 0 && unreadable.Contains(transfer.Payment.Person));
        statement?.CheckBalances(transfers);
        transfers = WithoutRepeats(transfers, serials);
        transfers = new Netting(facts).Of(statement is null ? RunningTotals.AsPayments(transfers, facts) : transfers);
        transfers.FindAll(transfer => transfer.Payment.Serial is not null).ForEach(serials.AskIfTaken);
        var payments = new Overlaps(table, facts).Ask(transfers).ConvertAll(transfer => transfer.Payment);
        AskIfFar(table, payments, facts);
        return table.Finish(payments, checksTotals: statement is null);
    }

    /// <summary>Colleagues pay for each other, and say so in the memo.</summary>
    private static bool MayBeForAnother(TableRow row, string payer, KnownPeople known)
    {
        var named = row.IsChosen ? [] : known.MentionedIn(row.Remarks(ClerkColumns)).ToList();
        var own = row.Referenced is null ? [] : named.Where(person => person.Id == payer).Select(person => person.Name).ToList();
        if (
            named.Find(person =>
                person.Id != payer && !own.Contains(person.Name) && !row[PersonColumns.Name].Text.Contains(person.Name, StringComparison.Ordinal)
            )
            is not { } other
        )
        {
            return false;
        }

        Text message = new(
            $"这一行提到了{other.Name}，可能是代其缴款。是谁的款项？",
            $"The row mentions {other.Name}, and may be paid on their behalf. Whose money is it?"
        );
        row.Doubt(
            row.Header[PersonColumns.Name],
            new("payer-unknown", message),
            KnownPeople.Option(other),
            new(Answer.In, new("付款人本人", "the payer's own"))
        );
        return true;
    }

    private static List<Transfer> WithoutRepeats(List<Transfer> transfers, Serials serials)
    {
        Dictionary<(Payment, string), int> seen = [];
        foreach (var (row, payment) in transfers.Where(t => t.Payment.Serial is not null && !t.Row.IsChosen))
        {
            if (!seen.TryAdd((payment, row[Balance].Text), row.Number))
            {
                var first = seen[(payment, row[Balance].Text)];
                row.PassOver(new($"与第 {first} 行流水号相同", $"Same serial number as row {first}"));
            }

            row.PassOver(serials.IfElsewhere(payment));
        }

        return transfers.FindAll(transfer => transfer.Row.State == RowState.Read);
    }

    private static void AskIfFar(SheetTable table, List<Payment> payments, PaymentFacts facts)
    {
        var before = facts.Paid.ToLookup(payment => payment.Person, payment => payment.Amount);
        var (paid, owed) = (
            payments.Sum(p => p.Amount),
            payments.Select(p => p.Person).Distinct().Sum(person => facts.Owed.GetValueOrDefault(person) + before[person].Sum())
        );
        if (table.IsSound && FarFromRecord.Is(paid, owed, times: 500))
        {
            var header = table.Bodies[0].Header;
            FarFromRecord.Ask(
                table,
                header.Place(header[Amount]),
                new(
                    $"缴款共 {Show.Money(paid)} 元，而这些人共应缴 {Show.Money(owed)} 元。",
                    $"The payments come to {Show.Money(paid)} yuan, and their payers were to pay {Show.Money(owed)}."
                )
            );
        }
    }
}
