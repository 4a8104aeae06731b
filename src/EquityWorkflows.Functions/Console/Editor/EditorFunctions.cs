using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>The plan editor. Every post saves its chapter and answers with an address, so reloading a page or going back loses nothing.</summary>
internal sealed class EditorFunctions(Site site, CompanyGateway companies, DraftStore drafts, FormFlow flow)
{
    [Function(nameof(EditPlan))]
    public Task<IResult> EditPlan(
        [HttpTrigger(AuthorizationLevel.Anonymous, "get", "post", Route = "c/{company}/editor/{draft}/{chapter?}")] HttpRequest request,
        string company,
        string draft,
        [DurableClient] DurableTaskClient durable,
        string? chapter = null
    ) => site.SignedInAsync(request, async viewer =>
        {
            var visit = (await companies.OpenAsync(company, viewer.Visitor)).Require(Role.Operator);
            var chapters = ChapterIds();
            chapter = string.IsNullOrEmpty(chapter) ? chapters[0] : chapter;
            var kept = Editing.IsAnId(draft) && chapters.Contains(chapter) ? await drafts.GetAsync(company, viewer.Email, draft) : throw Denied.NotFound();
            if (Editing.Open(visit, draft, kept, request.QueryText("from")) is not { } editing)
            {
                // It was finished or discarded in another window, or by a second click.
                return Site.SeeOther(Paths.Company(visit));
            }

            editing = editing with { Checks = chapter == Editing.Review || request.QueryText("check") is not null };
            if (chapter == Editing.Review)
            {
                return await ReviewAsync(request, viewer, editing, durable);
            }

            return HttpMethods.IsPost(request.Method) ? await SaveAsync(request.Form, viewer, editing, chapter) : await ShowAsync(viewer, editing, chapter);
        });

    private static List<string> ChapterIds() => [.. PlanDraft.Chapters([]).Select(chapter => chapter.Id), Editing.Review];

    private Task<IResult> ShowAsync(Viewer viewer, Editing editing, string chapter) =>
        site.PageAsync<EditorPage>(viewer, new() { [nameof(Editing)] = editing, [nameof(EditorPage.Chapter)] = chapter });

    private async Task<IResult> SaveAsync(IFormCollection posted, Viewer viewer, Editing editing, string chapter)
    {
        var (company, draft) = (editing.Visit.Company.Id, editing.Draft);
        if (posted.ContainsKey("_discard"))
        {
            await drafts.DeleteAsync(company, viewer.Email, editing.Kept.Id);
            return Site.SeeOther(editing.Amends is { } plan ? Paths.Plan(editing.Visit, plan.Id, "terms") : $"{Paths.Company(editing.Visit)}/start");
        }

        var shownIn = posted["_language"] == Language.En.Code() ? Language.En : Language.Zh;
        draft.Take(
            chapter,
            shownIn,
            name => posted.TryGetValue(name, out var values) ? [.. values.OfType<string>()] : null,
            ShownValues.Read(posted["_was"].One()),
            editing.Amends?.PeerChanges
        );
        var place = (posted["_add"].One(), posted["_remove"].One()) switch
        {
            ({ } list, _) => draft.Add(list),
            (_, { } row) => draft.Remove(row),
            _ => posted["_at"].One(),
        };
        await drafts.PutAsync(company, viewer.Email, editing.Kept with { Answers = draft.Answers(), SavedOn = viewer.Today });
        var next = ChapterIds().Find(id => id == posted["_go"]) ?? chapter;
        return Site.SeeOther((editing with { Start = null }).PathOf(next) + (place is null ? "" : "#" + Uri.EscapeDataString(Control.IdOf(place))));
    }

    /// <summary>A finished plan goes on as any command does, with its file kept out of sight.</summary>
    private async Task<IResult> ReviewAsync(HttpRequest request, Viewer viewer, Editing editing, DurableTaskClient durable)
    {
        if (editing.Write().File is not { } file)
        {
            return await ShowAsync(viewer, editing, Editing.Review);
        }

        var (visit, amends) = (editing.Visit, editing.Amends);
        var home = amends is null ? $"{Paths.Company(visit)}/start" : Paths.Plan(visit, amends.Id, "terms");
        var form = FormFlow.Open(request, visit, amends is null ? typeof(CreatePlan) : typeof(AmendPlan), home) with { Editing = editing, EditedFile = file };
        form.Answers["plan"] = amends?.Id ?? form.Answers["plan"];
        var page = await flow.ServeAsync(request, viewer, form, durable);
        var isConfirmed = HttpMethods.IsPost(request.Method) && request.Form["_do"] == "confirm";
        if (
            isConfirmed
            && (await companies.OpenAsync(visit.Company.Id, viewer.Visitor)).Company.Plans.GetValueOrDefault(form.Answers["plan"] ?? "")?.File == file
        )
        {
            await drafts.DeleteAsync(visit.Company.Id, viewer.Email, editing.Kept.Id);
        }

        return page;
    }
}
