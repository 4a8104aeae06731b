namespace EquityWorkflows.Functions;

internal sealed class MyDataFunctions(Site site, CompanyGateway companies, PersonalStore personal, Outbox outbox, SignInLog signIns, Credentials credentials)
{
    private const int MostSignIns = 5000;

    [Function(nameof(MyData))]
    public Task<IResult> MyData([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "c/{company}/my-data")] HttpRequest request, string company) =>
        site.SignedInAsync(request, async viewer =>
        {
            var visit = await companies.OpenAsync(company, viewer.Visitor);
            var known = new CompanyRecord(visit.Record.Entries, visit.Record.Reversed, visit.AsParticipantsKnowIt);
            var details = new DetailsBook(visit.Company, await personal.DetailsAsync(company), inFull: true);
            var held = PersonalRecord.Of(new(known, visit.Access, visit.Today) { Details = details });
            PrintTable[] outsideTheLedger = [await MailAsync(visit), await SignInsAsync(viewer.Email), await CredentialsAsync(viewer.Email)];
            return await ReportFunctions.DownloadAsync(held with { Tables = [.. held.Tables, .. outsideTheLedger] }, viewer.Language);
        });

    private static PrintTable Table(Text name, Text[] columns, IEnumerable<PrintRow> rows) =>
        new(name, name, [new("时间（北京时间）", "When (China time)"), .. columns.Select(column => new PrintColumn(column))], [.. rows]);

    private async Task<PrintTable> MailAsync(Visit visit) =>
        Table(
            new("邮件", "Mail"),
            [new("主题", "Subject"), new("状态", "Status")],
            (await outbox.SentToAsync(visit.Company.Id, visit.Access.Email)).Select(letter =>
                PrintRow.Of(OutboxPage.When(letter.QueuedAt), letter.Notice.Subject, letter.Status.Name())
            )
        );

    private async Task<PrintTable> SignInsAsync(string email) =>
        Table(
            new("登录", "Sign-ins"),
            [new("方式", "How"), new("网络地址", "Network address"), new("浏览器", "Browser")],
            (await signIns.OfAsync(email, MostSignIns)).Select(own => PrintRow.Of(OutboxPage.When(own.At), own.Way.Name(), own.From, own.Browser))
        );

    private async Task<PrintTable> CredentialsAsync(string email) =>
        Table(
            new("会话、令牌和订阅", "Sessions, tokens and feeds"),
            [new("类型", "Kind"), new("用途", "What it is for"), new("到期", "Expires")],
            (await credentials.ListAsync(email)).Select(own =>
                PrintRow.Of(OutboxPage.When(own.CreatedAt), own.Kind.Name(), own.Name, own.ExpiresAt is { } end ? OutboxPage.When(end) : null)
            )
        );
}
