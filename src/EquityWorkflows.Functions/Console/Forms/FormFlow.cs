using Microsoft.DurableTask.Client;

namespace EquityWorkflows.Functions;

/// <summary>Takes a form through its pages: what it is about, the inputs, what it would do, and the record.</summary>
internal sealed class FormFlow(Site site, CompanyGateway companies, Uploads uploads)
{
    public static Form Open(HttpRequest request, Visit visit, Type shape, string home)
    {
        var posted = HttpMethods.IsPost(request.Method);
        var form = new Form(
            visit,
            shape,
            Answers.From(posted ? request.Form : request.Query.Where(q => q.Key is not ("back" or "lang" or "unit" or "done" or "check")))
        )
        {
            Linked = [.. request.Query.Keys],
            Back = request.QueryText("back") is { } back ? Urls.LocalPath(back) : home,
            Growing = posted ? request.Form["_add"].One() : null,
            Shown = posted ? [.. request.Form["_shown"].OfType<string>()] : [],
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

    public Task<IResult> ShowAsync(Viewer viewer, Form form) =>
        site.PageAsync<FormPage>(viewer, new() { [nameof(Form)] = form }, form.Problems.Count == 0 ? 200 : 422);

    public Task<IResult> RefuseAsync(Viewer viewer, Form form, RefusedException refusal) =>
        ShowAsync(viewer, form with { Problems = [.. refusal.Problems.Select(p => ProblemLocator.Locate(form, p))] });

    private static string After(Form form, CompanyRecord record, IEnumerable<Entry> entries)
    {
        // Someone who gave up their own role can no longer open the page that they came from.
        if (!Access.Of(record.Company, form.Visit.Access.Email).Roles.ToHashSet().IsSupersetOf(form.Visit.Access.Roles))
        {
            return "/?done=0";
        }

        var own = entries.Where(e => e.Actor == form.Visit.Access.Email && e.Event is not DocumentFiled).ToList();
        var shown = form.Command == typeof(RecordHistory) ? own.LastOrDefault() : own.Find(e => e.Event is ApprovalGranted) ?? own.FirstOrDefault();
        var path =
            own.Select(e => e.Event).OfType<PlanCreated>().FirstOrDefault() is { } created ? Paths.Plan(form.Visit, created.Plan)
            : form.Is<HistoryOutline>() ? Paths.Plan(form.Visit, form.Plan!.Id)
            : form.Back;
        return Urls.With(path, ("done", $"{shown?.Number ?? 0}"));
    }

    private Task<IResult> StartAsync(Viewer viewer, Form form)
    {
        foreach (var field in form.FieldsOf(form.Shape).Where(f => FieldChoices.IsSubject(form, f)))
        {
            var (choices, given) = (FieldChoices.Of(form, form.Shape, field)!, form.Answers[field.Name]);
            if (given is null && choices is [var only])
            {
                form.Answers[field.Name] = only.Value;
            }
            else if (choices.All(c => c.Value != given))
            {
                return site.PageAsync<ChoicePage>(
                    viewer,
                    new()
                    {
                        [nameof(Form)] = form,
                        [nameof(Field)] = field,
                        [nameof(ChoicePage.Choices)] = choices,
                    }
                );
            }
        }

        FormDefaults.Apply(form);
        return ShowAsync(viewer, form with { Shown = [.. FormDefaults.Details(form).Select(detail => $"{detail.Field}={detail.Value}")] });
    }

    /// <summary>Null for a command that is recorded at once.</summary>
    private Preview? PreviewOf(Form form, Command command, IReadOnlyList<Upload> files)
    {
        if (command is CreateCompany)
        {
            return null;
        }

        var (visit, decision) = (form.Visit, companies.Preview(form.Visit, command, files));
        var isShown = CommandTopics.IsPreviewed(form.Command) || Consequences.Of(visit.Record.Company, decision, visit.Access, visit.Today).Count > 0;
        return isShown ? Preview.Of(visit, command, decision) : null;
    }

    private async Task<IResult> SendAsync(HttpRequest request, Viewer viewer, Form form, DurableTaskClient durable)
    {
        // A form that is changed and sent again is a new request. One that is not may no longer read the same, so it is known by its answers.
        var (visit, key) = (form.Visit, form.RequestKey());
        var id = CompanyGateway.CommandIdOf(viewer.Email, key);
        if (visit.Record.Entries.FindAll(e => e.CommandId == id) is { Count: > 0 } recorded)
        {
            return Site.SeeOther(After(form, visit.Record, recorded));
        }

        var reader = new FormReader(form.WithoutUntouched());
        var read = reader.Read();
        var steps = read is HistoryOutline past ? new OutlineSteps(past, visit.Company, visit.Today) : null;
        try
        {
            var command = steps?.ToCommand()
                ?? read switch
                {
                    RecordHistory history => HistoryForm.WithReasons(history, form.Answers),
                    _ => (Command)read,
                };
            if (PreviewOf(form, command, reader.Originals) is { } preview)
            {
                // A choice about the file that was changed on the preview has not been seen to work yet.
                var confirmed = request.Form["_do"] == "confirm" && (form.Sheets.Count == 0 || request.Form["_choices"] == form.SheetChoices);
                var (isSeen, isAcknowledged) = (
                    request.Form["_seen"] == preview.Fingerprint(),
                    !preview.NeedsAcknowledging || request.Form["_acknowledged"] == "true"
                );
                if (!confirmed || !isSeen || !isAcknowledged)
                {
                    return await site.PageAsync<PreviewPage>(
                        viewer,
                        new()
                        {
                            [nameof(Form)] = form,
                            [nameof(Preview)] = preview,
                            [nameof(PreviewPage.Changed)] = confirmed && !isSeen,
                            [nameof(PreviewPage.Unacknowledged)] = confirmed && isSeen,
                        }
                    );
                }
            }

            var written = await companies.RunAsync(visit.Company.Id, viewer.Visitor, command, key, durable, reader.Originals);
            return Site.SeeOther(After(form, written.After, written.Entries));
        }
        catch (RefusedException refusal) when (steps is not null)
        {
            throw new RefusedException([.. refusal.Problems.Select(p => p with { Field = reader.InputOf(steps.PathOf(p)), Place = OutlineSteps.PlaceOf(p) })]);
        }
    }
}
