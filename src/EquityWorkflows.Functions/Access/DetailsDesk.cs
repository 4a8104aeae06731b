namespace EquityWorkflows.Functions;

/// <summary>The one way to people's identity details. The ledger notes whose were changed and by whom, before the change is made.</summary>
internal sealed class DetailsDesk(PersonalStore personal, CompanyGateway companies)
{
    public static Text ForHeirs =>
        new(
            "这里是已故激励对象本人的信息。继承人的证件和账户，请直接交给董秘办。",
            "These are the details of the participant who died. An heir gives their own straight to the office."
        );

    public async Task<DetailsBook> BookAsync(Visit visit) => new(visit.Company, await personal.DetailsAsync(visit.Company.Id), visit.Access.SeesDetails);

    /// <summary>What a workbook, a paper or a list is made from.</summary>
    public async Task<WorkbookRequest> RequestAsync(Visit visit, string? plan) =>
        new(visit.Record, visit.Access, visit.Today, plan) { Details = await BookAsync(visit) };

    public async Task GiveAsync(Visit visit, IReadOnlyList<PersonalDetails> given)
    {
        if (!given.All(details => visit.ActsFor(details.Person)))
        {
            throw Denied.Forbidden();
        }

        var (company, before) = (visit.Record.Company, await personal.DetailsAsync(visit.Company.Id));
        var book = new DetailsBook(company, before, inFull: true);
        if (!visit.Access.SeesDetails && given.Any(details => book.IsInherited(details.Person)))
        {
            throw new RefusedException([new("invalid-document", ForHeirs) { Field = "documentNumber" }]);
        }

        if (book.With(given).Except(before).Select(kept => kept.Details.Person).Distinct().ToList() is [_, ..] changed)
        {
            await companies.NoteAsync(company.Id, visit.Access.Email, _ => new DetailsChanged(changed, Erased: false));
            await personal.ChangeDetailsAsync(company.Id, kept => new DetailsBook(company, kept, inFull: true).With(given));
        }
    }

    /// <summary>The details go last, so that an erasure that was cut short can be asked for again.</summary>
    public async Task EraseAsync(Visit visit, string person)
    {
        var company = visit.Require(Role.Operator, Role.Hr).Record.Company;
        await companies.NoteAsync(company.Id, visit.Access.Email, _ => new DetailsChanged([company.Person(person).Id], Erased: true));
        await personal.EraseCopiesAsync(visit.Record, person);
        await personal.ChangeDetailsAsync(company.Id, kept => new DetailsBook(company, kept, inFull: true).Without(person));
    }

    public async Task EraseStraysAsync(Visit visit)
    {
        var company = visit.Require(Role.Operator, Role.Hr).Record.Company;
        if (new DetailsBook(company, await personal.DetailsAsync(company.Id), inFull: true).Strays is [_, ..] strays)
        {
            await companies.NoteAsync(company.Id, visit.Access.Email, _ => new DetailsChanged(
                [.. strays.Select(own => own.Details.Person).Distinct()],
                Erased: true
            ));
            await personal.ChangeDetailsAsync(company.Id, kept => [.. kept.Except(strays)]);
        }
    }
}
