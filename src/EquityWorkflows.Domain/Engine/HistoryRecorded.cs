using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

/// <summary>Closes the entries from <paramref name="First"/>. Announcements and tax filings whose day is past are taken as made.</summary>
[Named("历史已录入", "History entered")]
public sealed record HistoryRecorded(string Fingerprint, long First) : LedgerEvent
{
    [JsonInclude]
    internal Breaches? Breaches { get; init; }

    internal override PartOfDay? When => PartOfDay.Step;

    internal override Company Apply(Company company, Entry entry) => Close(company, entry).WithTask(Breaches?.Task(entry));

    private Company Close(Company company, Entry entry) =>
        company.WithPastTaxFiled(First, entry) with
        {
            HistoriesEntered = company.HistoriesEntered.Add(Fingerprint),
            Duties = company.Duties.RemoveRange(company.Duties.Values.Where(duty => IsLongPast(company, duty, entry)).Select(duty => duty.Id)),
        };

    /// <summary>A leaver who was already on record raises tasks under the joined plan too.</summary>
    private bool IsLongPast(Company company, Duty duty, Entry entry)
    {
        var isRoutine = duty.IsAnnouncement || duty.Kind is DutyKind.RecordCapital or DutyKind.ResolveCancellation or DutyKind.ResolveLapse;
        return isRoutine
            && duty.Since.Entry < entry.Number
            && (duty.Since.Entry >= First || WasJoined(company, company.Plan(duty.Plan)))
            && duty.Due(company.Calendar) < entry.On;
    }

    private bool WasJoined(Company company, Plan plan) =>
        plan.Grants.Any(grant => company.Approval(grant.Approval).Closed?.Entry >= First && GrantWindow.Binds(grant.Part, grant.Round));
}
