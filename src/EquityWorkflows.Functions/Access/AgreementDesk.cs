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

    /// <summary>Does what a command needs done with a file's bytes before the rules decide on it.</summary>
    public Task PrepareAsync(Company company, Command command, IReadOnlyList<Upload> files, CancellationToken cancel) =>
        command switch
        {
            SetAgreementTemplate { Document: { } hash } => RequireFitAsync(company, hash, files, cancel),
            AcceptAgreement { Copy: { } seen } accept => KeepAsync(company, accept, seen, cancel),
            _ => Task.CompletedTask,
        };

    /// <summary>Reading a template refuses one that cannot be filled. The rules refuse a document that is not there.</summary>
    private async Task RequireFitAsync(Company company, string hash, IReadOnlyList<Upload> files, CancellationToken cancel)
    {
        if (files.FirstOrDefault(file => file.Hash == hash) is { } upload)
        {
            AgreementTemplate.Read(upload.Bytes);
        }
        else if (company.Documents.Any(filed => filed.Document.Hash == hash))
        {
            AgreementTemplate.Read(await content.GetAsync(company.Id, hash, cancel));
        }
    }

    /// <summary>A copy that is accepted must be the one that would be given now, and it is kept before the entry is written.</summary>
    private async Task KeepAsync(Company company, AcceptAgreement accept, string seen, CancellationToken cancel)
    {
        var plan = company.Plan(accept.Plan);
        var grant = plan.Grant(accept.Grant);
        if (grant.Holdings.Find(accept.Person) is { AcceptedOn: null })
        {
            var copy = (await FillerAsync(company, plan, grant, cancel))(accept.Person);
            var bytes = ContentStore.HashOf(copy.File.Bytes) == seen ? copy.File.Bytes : throw Changed();
            await personal.KeepCopyAsync(company.Id, accept.Person, bytes, copy.HoldsDetails, cancel);
        }
    }

    private static RefusedException Changed() =>
        new(
            "agreement-changed",
            "协议的内容在您打开之后有了变化。请重新阅读后再确认。",
            "The agreement has changed since it was opened. Read it again before you accept."
        );

    private async Task<Func<string, AgreementCopy>> FillerAsync(Company company, Plan plan, Grant grant, CancellationToken cancel)
    {
        var own = company.AgreementTemplate(plan, grant.Instrument);
        var bytes = own is null ? AgreementTemplate.Standard(grant.Instrument).Bytes : await content.GetAsync(company.Id, own.Hash, cancel);
        var template = new Lazy<AgreementTemplate>(() => AgreementTemplate.Read(bytes));
        var book = new DetailsBook(company, await personal.DetailsAsync(company.Id, cancel), inFull: true);
        return person => template.Value.Fill(company, plan, grant, person, book.Of(person));
    }
}
