using System.IO.Compression;
using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

internal sealed class AgreementFunctions(Site site, CompanyGateway companies, AgreementDesk agreements)
{
    private const int MostInZip = 500,
        ZipBytes = 64 << 20;

    /// <summary>So many copies fit one download, which is put together in memory.</summary>
    public static int PerZip(Company company, Plan plan, Grant grant) =>
        (int)Math.Clamp(ZipBytes / (company.AgreementTemplate(plan, grant.Instrument)?.Bytes ?? 1), 1, MostInZip);

    /// <summary>Those who have accepted, and those who still can.</summary>
    public static bool IsAParty(Holding holding) => holding.AcceptedOn is not null || holding.Unreleased > 0;

    public static List<Holding> Parties(Grant grant) => [.. grant.Holdings.Where(IsAParty)];

    /// <summary>One person's copy: to read, to save and, for its holder, to accept.</summary>
    [Function(nameof(Agreement))]
    public Task<IResult> Agreement(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/agreement")] HttpRequest request,
        string company,
        [DurableClient] DurableTaskClient durable
    ) => site.SignedInAsync(request, async viewer =>
        {
            var (visit, person) = (await companies.OpenAsync(company, viewer.Visitor), request.QueryText("person") ?? "");
            var isPost = HttpMethods.IsPost(request.Method);
            var (plan, grant, holding) =
                (isPost ? visit.Access.People.Contains(person) : visit.ActsFor(person)) ? HoldingAt(request, visit, person) : throw Denied.Forbidden();
            IReadOnlyList<Problem> problems = [];
            try
            {
                if (isPost)
                {
                    var seen = request.Form["copy"].One() ?? throw Requests.Bad("copy", "请勾选确认已阅读。", "Tick to say that you have read it.");
                    var written = await companies.RunAsync(company, viewer.Visitor, new AcceptAgreement(plan.Id, grant.Id, person, Copy: seen), null, durable);
                    var entry = written.Entries.FirstOrDefault(own => own.Event is AgreementAccepted);
                    return Site.SeeOther(Urls.With($"{Paths.Company(visit)}/me", ("done", $"{entry?.Number ?? 0}")));
                }
            }
            catch (RefusedException refusal)
            {
                problems = refusal.Problems;
            }

            var mayQuoteAnother =
                !visit.Access.SeesDetails && QuotedDetails.InOthersCopies(visit.Record, person).Contains((person, holding.AcceptedCopy ?? ""));
            var copy = mayQuoteAnother ? null : await (await agreements.CopiesAsync(visit.Record.Company, plan, grant))(holding);
            if (!isPost && request.QueryText("format") == "docx")
            {
                return PaperFunctions.Download(copy ?? throw Denied.NotFound());
            }

            return await site.PageAsync<AgreementPage>(
                viewer,
                new()
                {
                    [nameof(Visit)] = visit,
                    [nameof(Plan)] = plan,
                    [nameof(Grant)] = grant,
                    [nameof(Holding)] = holding,
                    [nameof(AgreementPage.Copy)] = copy,
                    [nameof(AgreementPage.Problems)] = problems,
                },
                problems.Count == 0 ? 200 : 422
            );
        });

    /// <summary>A grant's copies in a zip, with a list that says how each stands.</summary>
    [Function(nameof(Agreements))]
    public Task<IResult> Agreements(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/agreements/{plan}/{grant}")] HttpRequest request,
        string company,
        string plan,
        string grant
    ) => site.SignedInAsync(request, async viewer =>
        {
            var state = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator, Role.Hr).Record.Company;
            var (own, granted, part) = (state.Plan(plan), state.Plan(plan).Grant(grant), request.QueryNumber("part") ?? 1);
            var holders = Parties(granted).Chunk(PerZip(state, own, granted)).ElementAtOrDefault(part - 1) ?? throw Denied.NotFound();
            var copyOf = await agreements.CopiesAsync(state, own, granted);
            using var bytes = new MemoryStream();
            using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
            {
                List<(Holding, string?)> index = [];
                foreach (var (number, holding) in holders.Index())
                {
                    var copy = await copyOf(holding) is { } found ? found with { Name = $"{number + 1:D3} {found.Name}" } : null;
                    index.Add((holding, copy?.Name));
                    if (copy is not null)
                    {
                        Add(zip, copy.Name, copy.Bytes);
                    }
                }

                var list = AgreementIndex.Of(state, own, granted, index);
                Add(zip, list.FileName(viewer.Language), await list.ToXlsxAsync(viewer.Language));
            }

            return Results.File(bytes.ToArray(), "application/zip", FileNames.Of($"{own.Terms.Name} {own.NameOf(granted).In(viewer.Language)} {part}", "zip"));
        });

    [Function(nameof(AgreementToStartFrom))]
    public Task<IResult> AgreementToStartFrom(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/agreement-template/{instrument}")] HttpRequest request,
        string company,
        string instrument
    ) => site.SignedInAsync(request, async viewer =>
        {
            (await companies.OpenAsync(company, viewer.Visitor)).RequireStaff();
            return Enum.GetValues<Instrument>()
                .Where(own => own.Code() == instrument)
                .Select(own => PaperFunctions.Download(AgreementTemplate.Standard(own)))
                .FirstOrDefault()
                ?? throw Denied.NotFound();
        });

    /// <summary>The same answer for a plan that is not there and for one that is not theirs.</summary>
    private static (Plan, Grant, Holding) HoldingAt(HttpRequest request, Visit visit, string person) =>
        visit.Record.Company.Plans.GetValueOrDefault(request.QueryText("plan") ?? "") is { } plan
        && plan.Grants.Find(own => own.Id == request.QueryText("grant")) is { } grant
        && grant.Holdings.Find(person) is { } holding
            ? (plan, grant, holding)
            : throw Denied.NotFound();

    private static void Add(ZipArchive zip, string name, byte[] bytes)
    {
        using var entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
        entry.Write(bytes);
    }
}
