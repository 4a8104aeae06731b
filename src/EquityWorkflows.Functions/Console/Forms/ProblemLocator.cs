namespace EquityWorkflows.Functions;

/// <summary>The rules name a cause and not an input. This finds the input that a cause most likely means, so that the form can mark it.</summary>
internal static class ProblemLocator
{
    public static Problem Locate(Form form, Problem problem) =>
        problem.Field is not null
            ? problem
            : problem with
            {
                Field = Suspects(form, problem).FirstOrDefault(input => form.FieldsOf(form.Shape).Any(f => f.Name == input.Split('.')[0])),
            };

    private static string[] Suspects(Form form, Problem problem) =>
        problem.Code switch
        {
            "future-date" or "out-of-order" or "blackout" or "not-a-trading-day" or "date-has-passed" or "reserve-lapsed" => form.FieldsOf(form.Shape)
                .Where(f => f.Kind == FieldKind.Date && form.Answers[f.Name] is not null)
                .Select(f => f.Name)
                .Concat(form.Answers["resolution.on"] is null ? [] : ["resolution.on"])
                .Where(input => problem.Message.En.Contains(form.Answers[input]!, StringComparison.Ordinal))
                .ToArray(),
            "invalid-field" when problem.Place is { } place => [place.En.Split('.')[0]],
            "invalid-id" or "plan-exists" or "company-exists" => ["plan", "id"],
            "invalid-email" => ["email"],
            "invalid-roles" or "last-operator" or "still-an-approver" => ["roles"],
            "invalid-stage" or "not-an-approver" => ["stages"],
            "invalid-link-days" => ["linkDays"],
            "invalid-postponement" => ["until"],
            "invalid-votes" or "two-thirds" => ["votesFor"],
            "invalid-ratio" => ["keep"],
            "invalid-quantity" or "total-disagrees" => ["shares", "change", "shareCapital"],
            "pay-by-needed" => ["payBy"],
            "price-needed" => ["price"],
            "choose-instrument" => ["instrument"],
            "choose-repurchase" => ["repurchase"],
            "shareholders-needed" or "no-approvers" or "no-quorum" => ["resolution"],
            "differs-from-published" => ["published.reason"],
            "lapse-in-history" => ["acceptLapses"],
            _ when problem.Place?.En.StartsWith("line ", StringComparison.Ordinal) == true => ["planFile"],
            _ => [],
        };
}
