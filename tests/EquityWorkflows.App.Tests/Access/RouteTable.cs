using static EquityWorkflows.App.Tests.Caller;

namespace EquityWorkflows.App.Tests;

[Flags]
internal enum Caller
{
    None = 0,
    Nobody = 1,

    /// <summary>The operator, with an API token for a cookie and a session for an API token.</summary>
    WrongKind = 2,

    /// <summary>May set up companies, and is no member of this one.</summary>
    Administrator = 4,

    /// <summary>The operator of another company.</summary>
    Stranger = 8,
    Operator = 16,
    Finance = 32,
    Hr = 64,
    Approver = 128,
    Auditor = 256,

    /// <summary>The participant whom the address or the body names.</summary>
    Ann = 512,

    /// <summary>Another participant.</summary>
    Bo = 1024,
}

/// <param name="Path">With <c>~</c> for the company's pages, and <c>~~</c> for its API.</param>
/// <param name="Refusal">What a member who is not let in gets.</param>
internal sealed record Door(string Function, string Method, string Path, Caller Admits, int Refusal = 403)
{
    /// <summary>The route wants no session or API token, so everyone is answered alike.</summary>
    public bool IsPublic { get; init; }

    public string Json { get; init; } = "{}";

    public (string Name, string Value)[] Form { get; init; } = [];
}

/// <summary>Who is let in where. It is written out, not derived from the code that it checks.</summary>
internal static class RouteTable
{
    public const Caller Staff = Operator | Finance | Hr | Approver | Auditor,
        Members = Staff | Ann | Bo,
        SignedIn = Members | Stranger | Administrator,
        Anyone = SignedIn | Nobody | WrongKind;

    private const Caller Books = Operator | Finance | Auditor,
        Office = Operator | Hr,
        Filers = Operator | Finance | Hr;

    private const string AnnsAgreement = "~/agreement?plan=plan-2021&grant=stock&person=ann";

    /// <summary>Who may give each command, by its form or by the API.</summary>
    public static Dictionary<string, Caller> Commands { get; } =
        Each(
            (Administrator, "appoint-operator create-company"),
            (Operator | Approver, "decide-change"),
            (Approver, "cast-vote"),
            (
                Operator,
                """
                amend-plan call-meeting cancel-tranches choose-formalities complete-task correct-shares create-plan decide-departure decide-difference decide-incident disclose-material-event merge-people propose-adjustment
                propose-grant propose-repurchase propose-tranche reallocate record-announcement record-closure record-conditions-met record-draft record-draft-step record-history
                record-incident record-material-event record-officer-sale record-registration record-release record-reports record-shareholder-approval remove-member reverse-entry
                set-approvers set-calendar-year set-member terminate-plan withdraw-approval
                describe-plan set-lead-times set-payment-day change-peers record-term-review set-agreement-template set-listing
                close-company confirm-addresses identify-member set-safeguards
                """
            ),
            (
                Operator | Finance,
                """
                close-period record-added-value record-closing-prices record-corporate-action record-dividend-payout record-estimate record-full-payment record-payments record-refunds record-repurchase-step
                record-exercises record-results record-share-capital record-tax-filing record-tax-payment record-valuation set-account set-payment-account set-tax-rules
                """
            ),
            (Operator | Hr, "decide-appeal record-departures record-ratings set-roster tell-ratings update-person"),
            (Filers, "put-off record-unit-results set-list-columns"),
            (Operator | Ann, "request-exercise waive withdraw-exercise"),
            (Operator | Hr | Ann, "accept-agreement file-appeal")
        );

    public static Dictionary<string, Caller> Workbooks { get; } =
        Each(
            (Staff, "allocation approval forecast movements register repurchase-payments share-capital withheld-dividends"),
            (Books, "expense journal"),
            (Books | Hr, "withholding"),
            (Operator | Auditor, "audit-trail")
        );

    public static IEnumerable<Door> Doors(string approval, string letter, string operatorsFile, string hrFile) =>
        [
            Public("ApiDescription", "GET", "/api/v1/openapi.json", Anyone),
            Public("Asset", "GET", "/assets/app.css", Anyone),
            Public("Health", "GET", "/health", Anyone),
            Public("Health", "HEAD", "/health", Anyone),
            Public("SignIn", "GET", "/sign-in", Anyone),
            Public("SignIn", "POST", "/sign-in", Anyone),
            Public("SignInHelp", "GET", "/sign-in/help", Anyone),
            // These want a link, a feed's secret or a signature, for which no session stands in.
            Public("SignInLink", "GET", "/sign-in/link", None),
            Public("SignInLink", "POST", "/sign-in/link", None),
            Public("Approve", "GET", "/approve", None),
            Public("Approve", "POST", "/approve", None),
            Public("Feed", "GET", "/calendar.ics", None) with
            {
                Refusal = 404,
            },
            Public("Feed", "HEAD", "/calendar.ics", None) with
            {
                Refusal = 404,
            },
            Public("MailEvents", "POST", "/hooks/sendgrid", None),
            // This installation has no identity provider. CompanySignInTests has one.
            Public("SignInByCompany", "GET", "/sign-in/company", None) with
            {
                Refusal = 404,
            },
            Public("SignInReturn", "GET", "/sign-in/company/return", None) with
            {
                Refusal = 404,
            },
            Public("NoSuchPage", "GET", "/nowhere", None) with
            {
                Refusal = 404,
            },
            new("Today", "GET", "/", SignedIn),
            new("SignOut", "POST", "/sign-out", SignedIn),
            .. Both("MyAccount", "/account", SignedIn),
            .. Both("SetUpCompany", "/new-company", Administrator),
            .. Both("AllCompanies", "/companies", Administrator),
            new("MyData", "GET", "~/my-data", Members),
            .. Both("CompanySecurity", "~/security?person=ann", Operator),
            new("CompanyHome", "GET", "~", Members),
            new("CompanyFacts", "GET", "~/facts", Staff),
            new("CompanyHistory", "GET", "~/history", Operator | Auditor),
            new("CompanyDocument", "GET", $"~/documents/{operatorsFile}", Operator | Auditor, 404),
            new("CompanyDocument", "GET", $"~/documents/{hrFile}", Operator | Auditor | Hr, 404),
            new("CompanyUpload", "POST", "~/documents", Filers) { Form = [("plan", "plan-2021")] },
            .. Both("CompanyOutbox", "~/outbox", Operator).Select(door => door with { Form = [("resend", letter)] }),
            new("Members", "GET", "~/members", Operator),
            .. Both("StartPlan", "~/start?instrument=option", Operator),
            .. Both("EditPlan", "~/editor/of-plan-2021/gates", Operator),
            .. Both("EditPlan", "~/editor/of-plan-2021/review", Operator),
            .. Both("JoinPlan", "~/join?plan=plan-2022", Operator),
            new("Finance", "GET", "~/finance", Books),
            new("PersonOwn", "GET", "~/me", Members),
            new("PersonOther", "GET", "~/person?id=ann", Staff),
            new("PlanHome", "GET", "~/plans/plan-2021/people", Staff),
            new("PlanHome", "GET", "~/plans/plan-2021/file", Staff),
            .. Both("PlanWatch", "~/watch/plan-2021", Operator),
            new("Why", "GET", "~/why?plan=plan-2021&grant=stock&what=locked&person=ann", Staff | Ann),
            new("Why", "GET", "~/why?plan=plan-2021&grant=stock&what=locked", Staff),
            new("Why", "GET", "~/why?plan=plan-2021&grant=options&what=price", Staff | Ann),
            new("ApprovalInConsole", "GET", $"~/approvals/{approval}", Staff),
            new("ApprovalInConsole", "POST", $"~/approvals/{approval}", Approver),
            new("Paper", "GET", $"~/papers/plan-2021/{approval}/announcement", Staff),
            new("PaperList", "GET", $"~/lists/plan-2021/{approval}/grant", Books | Hr),
            new("Agreement", "GET", AnnsAgreement, Office | Ann),
            new("Agreement", "GET", AnnsAgreement + "&format=docx", Office | Ann),
            new("Agreement", "POST", AnnsAgreement, Ann),
            new("Agreements", "GET", "~/agreements/plan-2021/stock", Office),
            new("AgreementToStartFrom", "GET", "~/agreement-template/option", Staff),
            new("PaymentNotice", "GET", "~/payment-notice?plan=plan-2021&grant=options", Staff),
            new("PaymentNotice", "GET", "~/payment-notice?plan=plan-2021&grant=options&person=ann", Staff | Ann),
            .. Both("Details", "~/details", Office),
            .. Both("DetailsImport", "~/details/import", Office),
            .. Both("DetailsOfOne", "~/details/person?id=ann", Office | Ann),
            new("Template", "GET", "~/templates/details-list", Office),
            new("Reports", "GET", "~/reports", Staff),
            .. Workbooks.Select(book => new Door("Reports", "GET", $"~/reports/{book.Key}?plan=plan-2021&approval={approval}&format=xlsx", book.Value)),
            new("Template", "GET", "~/templates/record-ratings?plan=plan-2021&year=2021", Operator | Hr),
            new("Template", "GET", "~/templates/record-history", Operator),
            new("Do", "GET", "~/do", Members),
            // Any participant may open the form for their own holding; what it may name is tested where it is sent.
            .. Commands
                .Where(c => c.Key is not ("cast-vote" or "create-company" or "appoint-operator"))
                .SelectMany(c => Both("Do", $"~/do/{c.Key}", c.Value.HasFlag(Ann) ? c.Value | Bo : c.Value)),
            new("Do", "POST", "~/do/waive", Operator | Ann) { Form = [("_do", "send"), ("plan", "plan-2021"), ("grant", "stock"), ("person", "ann")] },
            new("ApiMe", "GET", "/api/v1/me", SignedIn),
            new("ApiCompany", "GET", "~~", Members),
            new("ApiAgenda", "GET", "~~/agenda", Members),
            new("ApiPlan", "GET", "~~/plans/plan-2021", Staff),
            new("ApiHoldings", "GET", "~~/plans/plan-2021/holdings", Members),
            new("ApiHoldings", "GET", "~~/plans/plan-2021/holdings?person=ann", Staff | Ann),
            new("ApiApproval", "GET", $"~~/approvals/{approval}", Staff),
            new("ApiEntries", "GET", "~~/entries", Operator | Auditor),
            new("ApiFileDocument", "POST", "~~/documents", Filers),
            new("ApiDocument", "GET", $"~~/documents/{operatorsFile}", Operator | Auditor, 404),
            new("ApiDocument", "GET", $"~~/documents/{hrFile}", Operator | Auditor | Hr, 404),
            .. Commands.Select(c => new Door(
                "ApiCommand",
                "POST",
                c.Value == Administrator ? $"/api/v1/companies/fresh/commands/{c.Key}" : $"~~/commands/{c.Key}?dryRun=true",
                c.Value
            )
            {
                Json = c.Value.HasFlag(Ann) ? ApiCalls.Sample(new("", Catalog.Commands[c.Key], true), ApiCalls.Plain, _ => false).ToJsonString() : "{}",
            }),
            new("ApiCommand", "POST", "~~/commands/waive?dryRun=true", Operator)
            {
                Json = """{"plan":"plan-2021","grant":"stock","person":"ann","on":"2022-06-01"}""",
            },
        ];

    private static Door Public(string function, string method, string path, Caller admits) => new(function, method, path, admits) { IsPublic = true };

    private static Door[] Both(string function, string path, Caller admits) => [new(function, "GET", path, admits), new(function, "POST", path, admits)];

    private static Dictionary<string, Caller> Each(params (Caller Admits, string Names)[] groups) =>
        groups.SelectMany(group => group.Names.Split((char[])null, StringSplitOptions.RemoveEmptyEntries).Select(name => (name, group.Admits))).ToDictionary();
}
