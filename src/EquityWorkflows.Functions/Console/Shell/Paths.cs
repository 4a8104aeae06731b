namespace EquityWorkflows.Functions;

/// <summary>The console's addresses. Every value that a user chose is escaped here.</summary>
internal static class Paths
{
    public static string CompanySignIn(string next) => Urls.With("/sign-in/company", ("next", next));

    public static string Security(Visit visit) => $"{Company(visit)}/security";

    public static string MyData(Visit visit) => $"{Company(visit)}/my-data";

    public static string Company(Visit visit) => $"/c/{visit.Company.Id}";

    /// <summary>Where a person starts in a company.</summary>
    public static string Home(Visit visit) => Company(visit) + (visit.Access.IsStaff ? "" : "/me");

    /// <summary>The watch tab asks the engine and takes posts, so it has a function, and therefore an address, of its own.</summary>
    public static string Plan(Visit visit, string plan, string? tab = null) =>
        tab == WatchTab.Id ? $"{Company(visit)}/watch/{plan}" : $"{Company(visit)}/plans/{plan}{(tab is null ? "" : "/" + tab)}";

    public static string Approval(Visit visit, string approval) => $"{Company(visit)}/approvals/{approval}";

    /// <summary>A roster id may hold any character, so it travels in the query.</summary>
    public static string Person(Visit visit, string person) => Urls.With($"{Company(visit)}/person", ("id", person));

    public static string Paper(Visit visit, string plan, string step, PaperKind kind) => $"{Company(visit)}/papers/{plan}/{step}/{kind.Code()}";

    public static string List(Visit visit, string plan, string step, ListKind kind) => $"{Company(visit)}/lists/{plan}/{step}/{kind.Code()}";

    public static string Agreement(Visit visit, string plan, string grant, string person) =>
        Urls.With($"{Company(visit)}/agreement", ("plan", plan), ("grant", grant), ("person", person));

    /// <param name="person">Everyone who is asked to pay, if absent.</param>
    public static string PaymentNotice(Visit visit, string plan, string grant, string? person = null) =>
        Urls.With($"{Company(visit)}/payment-notice", ("plan", plan), ("grant", grant), ("person", person));

    public static string Details(Visit visit) => $"{Company(visit)}/details";

    public static string DetailsOf(Visit visit, string person, string back) => Urls.With($"{Details(visit)}/person", ("id", person), ("back", back));

    public static string Document(Visit visit, string hash) => $"{Company(visit)}/documents/{hash}";

    public static string Do(Visit visit, Act act, string back) =>
        Urls.With($"{Company(visit)}/do/{act.Command}", [.. act.Fields.Select(f => (f.Key, (string?)f.Value)), ("back", back)]);
}
