using System.Globalization;

namespace EquityWorkflows.Functions;

/// <summary>What a blank form starts with: today's date, what is on record, and a row for each thing that is missing. Never a figure to be published.</summary>
internal static class FormDefaults
{
    private const int MostRows = 200;

    public static void Apply(Form form)
    {
        var (answers, company, today) = (form.Answers, form.Company, form.Visit.Today);
        Known(form);
        foreach (var field in form.FieldsOf(form.Shape))
        {
            if (field is { Kind: FieldKind.Date, Name: "on" or "from" or "boardOn" })
            {
                answers.Suggest(field.Name, today.Iso());
            }
            else if (field is { Required: true } && field.Type == typeof(Resolution))
            {
                answers.Suggest(field.Name + ".on", today.Iso());
            }
            else if (field is { Kind: FieldKind.Choice, Default: { } usual })
            {
                answers.Suggest(field.Name, field.Choices()[Array.IndexOf(Enum.GetValues(field.Type), Enum.ToObject(field.Type, usual))].Code);
            }
        }

        switch (form.Shape.Name)
        {
            case nameof(RecordResults):
                Rows(answers, "results", MissingFacts.Results(company, today), k => [("metric", k.Metric), ("year", $"{k.Year}"), ("peer", k.Peer)]);
                break;
            case nameof(HistoryOutline) when form.Plan is { } draft:
                Rows(answers, "grants", draft.Pools.Where(p => !p.IsReserve || p.Roster.Count > 0), p => [("part", p.Id)]);
                Rows(answers, "results", MissingFacts.Results(company, today, draft), k => [("metric", k.Metric), ("year", $"{k.Year}"), ("peer", k.Peer)]);
                break;
            case nameof(RecordShareholderApproval):
                Rows(answers, "classes", form.Plan?.Terms.ClassMeetings ?? [], name => [("class", name)]);
                break;
            case nameof(RecordUnitResults) when form is { Plan: { } plan, Year: { } year }:
                Rows(answers, "units", MissingFacts.Units(company, plan).Where(u => !plan.Assessment(year).Units.ContainsKey(u)), u => [("unit", u)]);
                break;
            case nameof(RecordRatings) when form is { Plan: { } plan, Year: { } year }:
                Rows(answers, "ratings", plan.AssessedIn(year).Where(p => !plan.Assessment(year).Ratings.ContainsKey(p)), p => [("person", p)]);
                break;
            case nameof(RecordPayments) when form.Grant is { } grant:
                Rows(answers, "payments", MissingFacts.Payments(company, grant), o => [("person", o.Person.Id), ("on", today.Iso())]);
                break;
            case nameof(RecordReports):
                Rows(answers, "reports", ReportSeason.Coming(company, today).Where(s => s.PeriodEnds <= today.AddDays(7)), s => [("kind", s.Kind.Code())]);
                break;
            case nameof(RecordClosingPrices):
                Rows(answers, "prices", IncomeTax.MissingCloses(company) is { Count: > 0 } asked ? asked : MissingFacts.Closes(company, today), day =>
                    [("on", day.Iso())]
                );
                break;
        }
    }

    public static void Rows<T>(Answers answers, string list, IEnumerable<T> items, Func<T, (string Field, string? Value)[]> cells)
    {
        // A list too long to type is left to its template.
        var rows = answers.Rows(list).Count > 0 ? [] : items.Take(MostRows + 1).ToList();
        foreach (var (index, item) in (rows.Count > MostRows ? [] : rows).Index())
        {
            Array.ForEach(cells(item), cell => answers[$"{list}.{index}.{cell.Field}"] = cell.Value);
        }
    }

    /// <summary>What is on record of the person whom the form edits. Its command keeps any detail that is left blank.</summary>
    public static (string Field, string? Value)[] Details(Form form) =>
        form.Is<UpdatePerson>() && form.Company.People.GetValueOrDefault(form.Answers["person"] ?? "") is { } person
            ? [("name", person.Name), ("email", person.Email), ("position", person.Position), ("unit", person.Unit), ("hiredOn", person.HiredOn?.Iso())]
            : [];

    private static void Known(Form form)
    {
        var (answers, company) = (form.Answers, form.Company);
        void Suggest(params (string Field, string? Value)[] values) => Array.ForEach(values, v => answers.Suggest(v.Field, v.Value));
        switch (form.Shape.Name)
        {
            case nameof(AmendPlan) when form.EditedFile is null:
                Suggest(("planFile", form.Plan?.File));
                break;
            case nameof(CreatePlan):
                Suggest(("plan", Editing.FreeId(form.Visit)));
                break;
            case nameof(RecordDraft) when form.Plan?.Draft is { } draft:
                Suggest(("boardOn", draft.BoardOn.Iso()), ("meetingOn", draft.MeetingOn.Iso()));
                break;
            case nameof(RecordDraft) when form.Plan?.ApprovedOn is { } approved:
                Suggest(("meetingOn", approved.Iso()));
                break;
            case nameof(RecordShareholderApproval) when form.Plan?.Draft is { } draft && draft.MeetingOn <= form.Visit.Today:
                Suggest(("on", draft.MeetingOn.Iso()));
                break;
            case nameof(SetListing) when company.Listing is { } listing:
                Suggest(
                    ("stockCode", listing.StockCode),
                    ("shortName", listing.ShortName),
                    ("fullName", listing.FullName),
                    ("address", listing.Address),
                    ("contact", listing.Contact),
                    ("phone", listing.Phone)
                );
                break;
            case nameof(SetPaymentAccount) when company.PaymentAccounts.GetValueOrDefault(answers["plan"] ?? "") is { } account:
                Suggest(("holder", account.Holder), ("bank", account.Bank), ("number", account.Number), ("note", account.Note));
                break;
            case nameof(SetListColumns) when form.List is { } list:
                Rows(answers, "columns", company.ColumnsOf(list), column =>
                    [("field", column.Field.Code()), ("heading", column.Heading), ("value", column.Value)]
                );
                break;
            case nameof(SetSafeguards):
                SafeguardFields.Tick(answers, company.Safeguards);
                break;
            case nameof(ConfirmAddresses):
                Rows(answers, "addresses", company.WaitingAddresses().Take(MostRows), change => [("person", change.Person), ("email", change.Now)]);
                break;
            case nameof(SetLeadTimes):
                Suggest([.. LeadTimeFields.Of(company.LeadTimes).Select(time => (time.Field, (string?)$"{time.Days}"))]);
                break;
            case nameof(ChooseFormalities):
                answers.Set("switchedOff", company.SwitchedOff.Select(formality => formality.Code()));
                break;
            case nameof(DescribePlan) when form.Plan?.Traits is { } traits:
                static string? Ticked(bool yes) => yes ? "true" : null;
                Suggest(
                    ("stateControlled", Ticked(traits.StateControlled)),
                    ("selfExercise", Ticked(traits.SelfExercise)),
                    ("foreignStaff", Ticked(traits.ForeignStaff))
                );
                break;
            case nameof(UpdatePerson):
                Suggest(Details(form));
                break;
            case nameof(SetAccount)
                when Enum.GetValues<BookAccount>().Where(a => a.Code() == answers["account"]).Select(company.TitleOf).FirstOrDefault() is { } title:
                Suggest(("code", title.Code), ("name", title.Name.Zh == title.Name.En ? title.Name.Zh : null));
                break;
            case nameof(SetMember) when company.Members.GetValueOrDefault(answers["email"] ?? "") is { } member:
                Suggest(
                    ("name", member.Name),
                    ("language", member.Language.Code()),
                    ("escalation", member.Escalation ? "true" : null),
                    ("person", member.Person)
                );
                answers.Set("roles", member.Roles.Select(r => r.Code()));
                break;
            case nameof(SetApprovers)
                when company.Approvers.Where(a => (answers["step"] ?? a.Key.Code()) == a.Key.Code()).Select(a => a.Value).FirstOrDefault() is { } policy:
                Suggest(("linkDays", $"{policy.LinkDays}"));
                Rows(answers, "stages", policy.Stages, s => [("name", s.Name), ("quorum", s.Quorum?.ToString(CultureInfo.InvariantCulture))]);
                policy.Stages.Index().ToList().ForEach(s => answers.Set($"stages.{s.Index}.approvers", s.Item.Approvers));
                break;
        }
    }
}
