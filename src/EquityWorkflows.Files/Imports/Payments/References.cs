using System.Text.RegularExpressions;
using static EquityWorkflows.Files.PaymentColumns;

namespace EquityWorkflows.Files;

/// <summary>A payer's reference says whose money it is and for which grant. It is asked about wherever the row or the record says otherwise.</summary>
internal sealed partial class References(SheetTable table, KnownPeople known, List<RosterLine> people, PaymentFacts facts)
{
    private readonly Dictionary<string, RosterLine> holders = people.DistinctBy(person => person.Id).ToDictionary(person => person.Id);

    /// <summary>Whether a row has something that is meant for a reference, however mistyped.</summary>
    public static bool IsAttempted(TableRow row) => In(row).Any();

    public void Apply()
    {
        foreach (var row in table.Rows.Where(row => !row.IsChosen && IsAttempted(row)).ToList())
        {
            switch (In(row).Distinct().SelectMany(reference => facts.References.Value[reference]).ToList())
            {
                case [{ OtherGrant: null } own] when holders.TryGetValue(own.Person, out var holder):
                    OfThisGrant(row, holder);
                    break;
                case [{ OtherGrant: { } grant } other]:
                    OfAnotherGrant(row, other, grant);
                    break;
                case [_, _, ..] several:
                    Ask(
                        row,
                        new(
                            "这一行有不止一个缴款识别码。如一笔款兼缴多项，请不导入，再分别填写。",
                            "The row has more than one reference. If it pays for several things, leave it out and type each part in."
                        ),
                        several.Select(own => own.Person)
                    );
                    break;
            }
        }
    }

    // Banks add spaces and hyphens, and break a long memo into lines. A cell of its own may hold just the reference.
    private static IEnumerable<string> In(TableRow row) =>
        row
            .Source.Cells.Where(cell => cell.Text.Contains('q', StringComparison.OrdinalIgnoreCase))
            .SelectMany(cell => Reference().Matches(CellText.Narrow(cell.Text)))
            .Select(match => PaymentReference.Prefix + string.Concat(match.Value.Where(char.IsAsciiDigit)));

    /// <summary>Someone outside the plan may pay for a holder. A colleague may as well have copied the wrong reference, and the company may not pay (管理办法 art. 21).</summary>
    private void OfThisGrant(TableRow row, RosterLine holder)
    {
        var payer = CellText.Fold(Statement.PartyOf(row));
        var isOwn = payer == CellText.Fold(holder.Name) || (payer.Length == 0 && !Flow.IsOutgoing(row));
        var namesAnother = row.Has(PersonColumns.Id) && known.Has(row) ? known.AsWritten(row) != holder.Id : !isOwn && known.HasName(payer);
        if (namesAnother || facts.CompanyNames.Any(name => CellText.Fold(name) == payer) || (!isOwn && Flow.IsOutgoing(row)))
        {
            Text message = new(
                $"缴款识别码是{holder.Name}的，而这一行的对方是“{CellText.Clip(Statement.PartyOf(row))}”。是谁的款项？",
                $"The reference is {holder.Name}'s, and the row's other party is \"{CellText.Clip(Statement.PartyOf(row))}\". Whose money is it?"
            );
            Ask(row, message, people.Where(person => CellText.Fold(person.Name) == payer).Select(person => person.Id).Prepend(holder.Id));
            return;
        }

        row.Referenced = holder.Id;
        row.Remark =
            new Text($"按缴款识别码记为{holder.Name}的款项", $"{holder.Name}'s, by its reference")
            + (isOwn ? Text.Plain("") : new("；付款人不是本人，请核实资金来源", "; somebody else paid it, so check where it came from"));
    }

    /// <summary>Banks remember last year's memo, so the reference of a grant under which nothing is owed or paid proves little.</summary>
    private void OfAnotherGrant(TableRow row, Referenced other, Text grant)
    {
        var amount = Flow.Glance(row[Amount]);
        var fitsThere =
            other.Owed == amount
            || (other.Owed > 0 && facts.Owed.GetValueOrDefault(other.Person) != amount)
            || facts.Elsewhere.Any(paid => (paid.Person, paid.Amount) == (other.Person, amount));
        var payers = people.Where(person => CellText.Fold(person.Name) == CellText.Fold(Statement.PartyOf(row))).Select(person => person.Id).ToList();
        var owingHere = payers.Append(other.Person).Where(person => facts.Owed.GetValueOrDefault(person) > 0).ToList();
        if (owingHere.Count == 0 || (fitsThere && owingHere.TrueForAll(person => person == other.Person)))
        {
            row.PassOver(new Text("缴款识别码属于：", "Its reference is of ") + grant);
            return;
        }

        Ask(
            row,
            new(
                $"缴款识别码属于“{grant.Zh}”，但这笔款也可能是缴给本次授予的。是谁的款项？",
                $"The reference is of another grant ({grant.En}), but the money may be for this one. Whose is it?"
            ),
            owingHere
        );
    }

    private void Ask(TableRow row, Text message, IEnumerable<string> likely) =>
        row.Doubt(
            PersonColumns.Position(row),
            new("payer-unknown", message),
            [.. likely.Distinct().Select(holders.GetValueOrDefault).OfType<RosterLine>().Select(KnownPeople.Option)]
        );

    [GeneratedRegex(@"g[ -]?q(?:[ :-]?[0-9]){8,12}", RegexOptions.IgnoreCase)]
    private static partial Regex Reference();
}
