using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>A file that came with a command.</summary>
internal sealed record Upload(string Name, byte[] Bytes)
{
    public string Hash { get; } = ContentStore.HashOf(Bytes);

    public FileLayout? Layout { get; init; }
}

/// <summary>The one way in to a company, for pages and the API alike. Every call checks who is asking.</summary>
internal sealed class CompanyGateway(
    Ledger ledger,
    ContentStore content,
    AgreementDesk agreements,
    PeopleDirectory directory,
    Nudges nudges,
    Settings settings,
    TimeProvider clock
)
{
    public DateOnly Today => ChinaTime.DateOf(clock.GetUtcNow());

    /// <summary>The id under which a request with an idempotency key is recorded.</summary>
    public static string CommandIdOf(string email, string key) => Json.Fingerprint($"{email}\n{key}")[..32];

    /// <summary>The commands that the administrator gives from outside a company, and that no member may.</summary>
    public static bool IsTheAdministrators(Type command) => command == typeof(CreateCompany) || command == typeof(AppointOperator);

    /// <summary>The administrator may set up companies, give one an operator, and delete one that is closed. They see nothing inside any.</summary>
    public bool IsAdministrator(string email) => string.Equals(email, settings.Administrator, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether an address has a place anywhere, by whichever way it would have to come in.</summary>
    public async Task<bool> IsAUserAsync(string email, CancellationToken cancel = default) =>
        IsAdministrator(email) || (await OfAsync(new(email, ByCompanySignIn: true), cancel: cancel)).Count > 0;

    /// <summary>To a stranger a company looks the same as one that does not exist.</summary>
    public async Task<Visit> OpenAsync(string company, Visitor visitor, CancellationToken cancel = default) =>
        Admit(await ledger.ReadAsync(company, cancel), visitor) ?? throw Denied.NoSuchCompany();

    /// <summary>A company whose record cannot be read, or that wants another sign-in, is passed to <paramref name="unopened"/>, and hides no other.</summary>
    public async Task<IReadOnlyList<Visit>> OfAsync(Visitor visitor, Action<Problem>? unopened = null, CancellationToken cancel = default)
    {
        var visits = new List<Visit?>();
        foreach (
            var reading in (await directory.CompaniesOfAsync(visitor.Email, cancel))
                .Chunk(16)
                .SelectMany(ids => Array.ConvertAll(ids, id => ledger.ReadAsync(id, cancel)))
        )
        {
            try
            {
                visits.Add(Admit(await reading, visitor));
            }
            catch (UnreadableRecordException damage)
            {
                unopened?.Invoke(damage.Problem);
            }
            catch (RefusedException refusal)
            {
                unopened?.Invoke(refusal.Problems[0]);
            }
        }

        return [.. visits.OfType<Visit>()];
    }

    /// <summary>What a command would do. Nothing is stored and nothing is sent.</summary>
    public Decision Preview(Visit visit, Command command, IReadOnlyList<Upload>? files = null) =>
        Decide(visit.Record, visit.Visitor, command, "preview", files ?? []);

    /// <param name="key">Makes a repeat of the same request return the first one's result.</param>
    /// <param name="files">Kept with the record if the command is accepted.</param>
    public async Task<Written> RunAsync(
        string company,
        Visitor visitor,
        Command command,
        string? key,
        DurableTaskClient durable,
        IReadOnlyList<Upload>? files = null,
        CancellationToken cancel = default
    )
    {
        // Also before a repeat is answered, and before any file is stored.
        var known = await ledger.ReadAsync(company, cancel);
        Authorize(known, visitor, command);
        await agreements.PrepareAsync(known.Company, command, files ?? [], cancel);
        await Task.WhenAll((files ?? []).Select(file => content.PutAsync(company, file.Bytes, cancel)));
        var id = key is null ? Guid.NewGuid().ToString("N") : CommandIdOf(visitor.Email, key);
        var written = await ledger.WriteAsync(
            company,
            id,
            key is null ? null : Json.Fingerprint(command),
            record => Decide(record, visitor, command, id, files ?? []),
            cancel
        );
        await nudges.AfterAsync(written, durable);
        return written;
    }

    /// <summary>Keeps a file with the record, such as a resolution.</summary>
    public async Task<Document> FileAsync(Visit visit, Upload file, string? plan, CancellationToken cancel = default)
    {
        var document = DocumentOf(file, plan is null ? null : visit.Company.Plan(plan).Id, visit.Require(Role.Operator, Role.Finance, Role.Hr).Access);
        await content.PutAsync(visit.Company.Id, file.Bytes, cancel);
        await NoteAsync(
            visit.Company.Id,
            visit.Access.Email,
            company => company.Documents.Any(d => d.Document.Hash == file.Hash) ? null : new DocumentFiled(document),
            cancel: cancel
        );
        return document;
    }

    /// <summary>Records what the application itself has seen, unless <paramref name="seen"/> finds it already there.</summary>
    /// <param name="key">Makes a repeat record nothing.</param>
    public Task<Written> NoteAsync(string company, string actor, Func<Company, LedgerEvent?> seen, string? key = null, CancellationToken cancel = default)
    {
        var id = key is null ? Guid.NewGuid().ToString("N") : CommandIdOf(actor, key);
        return ledger.WriteAsync(
            company,
            id,
            null,
            record => seen(record.Company) is { } happened ? Decider.Note(record, happened, ContextOf(id, actor)) : new(record, [], []),
            cancel
        );
    }

    /// <summary>Records what time has brought.</summary>
    public Task<Written> CatchUpAsync(string company, bool digests, CancellationToken cancel = default)
    {
        var id = Guid.NewGuid().ToString("N");
        return ledger.WriteAsync(company, id, null, record => Decider.CatchUp(record, ContextOf(id, Context.System), digests), cancel);
    }

    private static Document DocumentOf(Upload file, string? plan, Access access) =>
        new(
            file.Hash,
            string.Concat(file.Name.Split('/', '\\')[^1].Where(c => !char.IsControl(c)).Take(200)) is { Length: > 0 } name ? name : file.Hash[..8],
            file.Bytes.Length,
            plan,
            access.Has(Role.Operator) ? null : [.. access.Roles.Where(r => r is Role.Finance or Role.Hr).OrderDescending().Take(1)],
            Layout: file.Layout
        );

    /// <summary>With no provider set, nobody could meet a company's demand for it. Unsetting the provider is how a lost one is got round.</summary>
    private Visit? Admit(CompanyRecord record, Visitor visitor)
    {
        var access = Access.Of(record.Company, visitor.Email);
        if (record.Company.Safeguards.CompanySignIn && settings.Provider is not null && access.WorksInTheOffice && !visitor.ByCompanySignIn)
        {
            throw Denied.CompanySignInNeeded(record.Company.Name);
        }

        return access.Roles.Count > 0 ? new(record, access, Today) { Visitor = visitor } : null;
    }

    private void Authorize(CompanyRecord record, Visitor visitor, Command command)
    {
        var mayGive = IsTheAdministrators(command.GetType())
            ? IsAdministrator(visitor.Email)
            : (Admit(record, visitor) ?? throw Denied.NoSuchCompany()).Access.MayGive(command);
        if (!mayGive)
        {
            throw Denied.Forbidden();
        }

        var requiresIt = command is SetSafeguards { CompanySignIn: true } or CreateCompany { Safeguards.CompanySignIn: true };
        if (requiresIt && !record.Company.Safeguards.CompanySignIn && (!visitor.ByCompanySignIn || settings.Provider is null))
        {
            throw new RefusedException(
                "company-sign-in-untried",
                "请先用公司账号登录，再要求大家这样登录，以免所有人都被挡在门外。",
                "Use the company's sign-in yourself before you require it, so that it cannot lock everyone out."
            );
        }
    }

    private Decision Decide(CompanyRecord record, Visitor visitor, Command command, string id, IReadOnlyList<Upload> files)
    {
        Authorize(record, visitor, command);
        var email = visitor.Email;
        var plan = command.GetType().GetProperty(nameof(Proposal.Plan))?.GetValue(command) as string;
        return Decider.Decide(record, command, ContextOf(id, email), [.. files.Select(file => DocumentOf(file, plan, Access.Of(record.Company, email)))]);
    }

    private Context ContextOf(string id, string actor) => new(id, actor, clock.GetUtcNow(), PlanFile.Read);
}
