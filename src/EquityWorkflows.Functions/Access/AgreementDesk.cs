namespace EquityWorkflows.Functions;

/// <summary>Fills, checks and keeps grant agreements. The rules have no I/O, so what needs a file's bytes is checked here before they decide.</summary>
internal sealed class AgreementDesk(ContentStore content, PersonalStore personal)
{
    /// <summary>Gives the copies of one grant's holders. It reads the template and the details once for all of them.</summary>
    public async Task<Func<Holding, Task<WordFile?>>> CopiesAsync(Company company, Plan plan, Grant grant, CancellationToken cancel = default)
    {
        var fill = await FillerAsync(company, plan, grant, cancel);
        return async holding =>
            holding switch
            {
                { AcceptedOn: null } => fill(holding.Person).File,
                { AcceptedCopy: { } hash } when await personal.CopyAsync(company.Id, holding.Person, hash, cancel) is { } kept => new(
                    FileNames.Of(AgreementTemplate.FileTitle(company, plan, grant, holding.Person), "docx"),
                    kept
                ),
                _ => null,
            };
    }

    /// <summary>A template must be fit to fill. A copy that is accepted must be the one that would be given now, and it is kept first.</summary>
    public async Task PrepareAsync(Company company, Command command, IReadOnlyList<Upload> files, CancellationToken cancel)
    {
        if (command is SetAgreementTemplate { Document: { } hash })
        {
            var isFiled = company.Documents.Any(filed => filed.Document.Hash == hash);
            var bytes = files.FirstOrDefault(file => file.Hash == hash)?.Bytes ?? (isFiled ? await content.GetAsync(company.Id, hash, cancel) : null);
            _ = bytes is null ? null : AgreementTemplate.Read(bytes);
        }
        else if (command is AcceptAgreement { Copy: { } seen } accept && company.Plan(accept.Plan) is var plan && plan.Grant(accept.Grant) is var grant)
        {
            if (grant.Holdings.Find(accept.Person) is { AcceptedOn: null } && (await FillerAsync(company, plan, grant, cancel))(accept.Person) is var copy)
            {
                var bytes = ContentStore.HashOf(copy.File.Bytes) == seen ? copy.File.Bytes : throw Changed();
                await personal.KeepCopyAsync(company.Id, accept.Person, bytes, copy.HoldsDetails, cancel);
            }
        }
    }

    private static RefusedException Changed() =>
        new("agreement-changed", "协议的内容在您打开之后有了变化。请重新阅读后再确认。", "The agreement has changed since it was opened. Read it again before you accept.");

    private async Task<Func<string, AgreementCopy>> FillerAsync(Company company, Plan plan, Grant grant, CancellationToken cancel)
    {
        var own = company.AgreementTemplate(plan, grant.Instrument);
        var bytes = own is null ? AgreementTemplate.Standard(grant.Instrument).Bytes : await content.GetAsync(company.Id, own.Hash, cancel);
        var template = new Lazy<AgreementTemplate>(() => AgreementTemplate.Read(bytes));
        var book = new DetailsBook(company, await personal.DetailsAsync(company.Id, cancel), inFull: true);
        return person => template.Value.Fill(company, plan, grant, person, book.Of(person));
    }
}
