namespace EquityWorkflows.Domain;

public static class QuotedDetails
{
    /// <summary>
    /// The copies that somebody else accepted while their record was wrongly merged with this person's, and that may so quote this person's details.
    /// </summary>
    public static IEnumerable<(string Person, string Hash)> InOthersCopies(CompanyRecord record, string person)
    {
        var ids = record.Company.IdsOf(person).ToHashSet();
        return from undone in record.Entries
               from number in (undone.Event as EntriesReversed)?.Numbers ?? []
               let merge = record.Entries[(int)number - 1].Event as PeopleMerged
               where merge is not null && ids.Overlaps([merge.Person, merge.Duplicate])
               from accepted in record.Entries.Take((int)number..(int)undone.Number).Select(entry => entry.Event).OfType<AgreementAccepted>()
               where accepted.Copy is not null && (accepted.Person == merge.Person || accepted.Person == merge.Duplicate)
               select (accepted.Person, accepted.Copy!);
    }
}
