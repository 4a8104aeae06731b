using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>Takes a form through its pages: what it is about, the inputs, what it would do, and the record.</summary>
internal sealed class FormDesk(Site site, Companies companies, Uploads uploads)
{
    public static Form Open(HttpRequest request, Visit visit, Type shape, string home)
    {
        var posted = HttpMethods.IsPost(request.Method);
        var form = new Form(visit, shape, Answers.From(posted ? request.Form : request.Query))
        {
            Linked = [.. request.Query.Keys],
            Back = request.QueryText("back") is { } back ? Site.LocalPath(back) : home,
            Growing = posted ? request.Form["_add"].One() : null,
        };
        return posted && request.Form["_key"].One() is { } key ? form with { Key = key } : form;
    }

    public async Task<IResult> ServeAsync(HttpRequest request, Viewer viewer, Form form, DurableTaskClient durable)
    {
        if (!form.Visit.Access.MayGive(form.Command))
        {
            throw Denied.Forbidden();
        }

        if (!HttpMethods.IsPost(request.Method))
        {
            return await StartAsync(viewer, form);
        }

        try
        {
            form = form with { Files = await uploads.TakeAsync(form, request.Form) };
            return request.Form["_do"].One() is "send" or "confirm" ? await SendAsync(request, viewer, form, durable) : await ShowAsync(viewer, form);
        }
        catch (RefusedException refusal) when (Denied.StatusOf(refusal.Problems[0]) is not (401 or 403))
        {
            return await RefuseAsync(viewer, form, refusal);
        }
    }

    public Task<IResult> ShowAsync(Viewer viewer, Form form) => site.PageAsync<FormPage>(viewer, new() { [nameof(Form)] = form }, form.Problems.Count == 0 ? 200 : 422);

    public Task<IResult> RefuseAsync(Viewer viewer, Form form, RefusedException refusal) => ShowAsync(viewer, form with { Problems = [.. refusal.Problems.Select(p => Blame.Place(form, p))] });

    private static string After(Form form, Command command, Written written)
    {
        // Someone who gave up their own role can no longer open the page that they came from.
        if (!Access.Of(written.After.Company, form.Visit.Access.Email).Roles.ToHashSet().IsSupersetOf(form.Visit.Access.Roles))
        {
            return "/?done=0";
        }

        var own = written.Entries.Where(e => e.Actor == form.Visit.Access.Email && e.Event is not DocumentFiled).ToList();
        var shown = command is RecordHistory ? own.LastOrDefault() : own.Find(e => e.Event is ApprovalGranted) ?? own.FirstOrDefault();
        var path = own.Select(e => e.Event).OfType<PlanCreated>().FirstOrDefault() is { } created ? Paths.Plan(form.Visit, created.Plan) : form.Back;
        return Paths.With(path, ("done", $"{shown?.Number ?? 0}"));
    }

    private Task<IResult> StartAsync(Viewer viewer, Form form)
    {
        foreach (var field in form.FieldsOf(form.Shape).Where(f => Options.IsSubject(form, f)))
        {
            var (choices, given) = (Options.Of(form, form.Shape, field)!, form.Answers[field.Name]);
            if (given is null && choices is [var only])
            {
                form.Answers[field.Name] = only.Value;
            }
            else if (choices.All(c => c.Value != given))
            {
                return site.PageAsync<ChoicePage>(viewer, new() { [nameof(Form)] = form, [nameof(Field)] = field, [nameof(ChoicePage.Choices)] = choices });
            }
        }

        Prefill.Apply(form);
        return ShowAsync(viewer, form);
    }

    private async Task<IResult> SendAsync(HttpRequest request, Viewer viewer, Form form, DurableTaskClient durable)
    {
        var (visit, reader) = (form.Visit, new FormReader(form));
        var command = reader.Read() switch { PlanOutline outline => outline.ToCommand(), RecordHistory history => HistoryForm.WithReasons(history, form.Answers), var other => (Command)other };

        // A form that is changed and sent again is a new request.
        var key = $"{form.Key} {Json.Fingerprint(command)}";
        var id = Companies.CommandIdOf(viewer.Email, key);
        if (Topics.IsPreviewed(form.Command) && !visit.Record.Entries.Exists(e => e.CommandId == id))
        {
            var preview = Preview.Of(visit, command, companies.Preview(visit, command, reader.Originals));
            var confirmed = request.Form["_do"] == "confirm";
            if (!confirmed || request.Form["_seen"] != preview.Fingerprint())
            {
                return await site.PageAsync<PreviewPage>(viewer, new() { [nameof(Form)] = form, [nameof(Preview)] = preview, [nameof(PreviewPage.Changed)] = confirmed });
            }
        }

        return Site.SeeOther(After(form, command, await companies.RunAsync(visit.Company.Id, viewer.Email, command, key, durable, reader.Originals)));
    }
}
