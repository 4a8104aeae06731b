using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;

namespace EquityWorkflows.Functions;

/// <summary>A person's agenda as iCalendar, each entry on its day to act. It ends up on other people's servers, so it is made without inside information and without details.</summary>
internal sealed class CalendarFeed(Doorman doorman, CompanyGateway companies, Settings settings, TimeProvider clock)
{
    [Function(nameof(Feed))]
    public async Task<IResult> Feed([HttpTrigger(AuthorizationLevel.Anonymous, "get", "head", Route = "calendar.ics")] HttpRequest request)
    {
        request.HttpContext.Response.Harden(settings);
        try
        {
            return await doorman.CheckAsync(request, CredentialKind.Feed, request.QueryText("t")) is { } feed ? await AnswerAsync(feed) : Results.NotFound();
        }
        catch (RefusedException refusal) when (Denied.StatusOf(refusal.Problems[0]) == 429)
        {
            return FloodGate.Refusal;
        }
    }

    private async Task<IResult> AnswerAsync(Credential feed)
    {
        // A calendar that lacked a company would delete its entries; one that fails is kept as it was.
        var unreadable = false;
        var visits = await companies.OfAsync(Visitor.Of(feed), problem => unreadable |= problem.Code != Denied.CompanySignInCode);
        var calendar = new Ical.Net.Calendar();
        calendar.AddProperty("X-WR-CALNAME", new Text("股权激励", "Equity plans").In(visits.Select(LanguageOf).FirstOrDefault()));
        calendar.AddProperty("X-PUBLISHED-TTL", "PT1H");
        foreach (var entry in visits.SelectMany(Entries))
        {
            calendar.Events.Add(entry);
        }

        return unreadable ? Results.StatusCode(503) : Results.Text(new CalendarSerializer().SerializeToString(calendar), "text/calendar; charset=utf-8");
    }

    private static Language LanguageOf(Visit visit) => visit.Company.Members.GetValueOrDefault(visit.Access.Email)?.Language ?? visit.Company.Language;

    private IEnumerable<CalendarEvent> Entries(Visit visit)
    {
        var (company, language) = ((visit.Access with { Roles = [] }).View(visit.Record.Company, visit.Today), LanguageOf(visit));
        return Agenda
            .For(company, visit.Access, visit.Today)
            .Where(o => o is { Secret: false, AtStake: null } && (o.ActBy ?? o.Due) is not null)
            .Select(o => new CalendarEvent
            {
                Uid = $"{Json.Fingerprint($"{company.Id}\n{o.Key}")[..32]}@equity-workflows",
                Sequence = (int)visit.Record.Version,
                DtStamp = new CalDateTime(clock.GetUtcNow().UtcDateTime),
                Start = new CalDateTime((o.ActBy ?? o.Due)!.Value),
                End = new CalDateTime((o.ActBy ?? o.Due)!.Value.AddDays(1)),
                Summary = $"[{company.Name}] {o.What.In(language)}{(o.Provisional ? new Text("（暂定）", " (provisional)").In(language) : "")}",
                Description = string.Join(
                    '\n',
                    new[]
                    {
                        o.Plan is null ? null : company.Plan(o.Plan).Terms.Name,
                        o.Due > o.ActBy ? new Text($"最后期限 {o.Due?.Iso()}", $"The last day is {o.Due?.Iso()}").In(language) : null,
                        o.Advice?.In(language),
                        o.IfMissed?.In(language),
                        o.Clause is { } clause ? Citations.Of(clause).In(language) : null,
                    }.OfType<string>()
                ),
                Url = new Uri(settings.BaseUrl, $"c/{company.Id}"),
                Transparency = "TRANSPARENT",
            });
    }
}
