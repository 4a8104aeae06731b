namespace EquityWorkflows.Benchmarks;

/// <summary>How long a person waits for an urgent letter while a mailing is going out.</summary>
internal static class MailBenchmark
{
    private const int Letters = 2000,
        Rounds = 5;

    private static readonly TimeSpan Call = TimeSpan.FromMilliseconds(250),
        Target = TimeSpan.FromSeconds(5);

    public static async Task RunAsync(Bench bench)
    {
        await RunAsync(bench, "eight calls at a time, as to SendGrid", new(atOnce: 8, pace: null));
        using var pace = new SmtpPace(SmtpPace.Usual);
        await RunAsync(bench, $"one connection at {SmtpPace.Usual} a minute, as to SMTP", new(atOnce: 1, pace));
    }

    private static async Task RunAsync(Bench bench, string how, SlowService service)
    {
        var (clock, day) = (new MovableClock(), LargePlan.Day("2020-06-08"));
        clock.MoveTo(ChinaTime.StartOf(day).AddHours(7));
        await using var app = await LocalApp.StartAsync(bench.NewApp(clock) with { ConfigureServices = s => s.AddSingleton<IMailSender>(service) });
        var ledger = app.Services.GetRequiredService<Ledger>();
        var plan = new LargePlan(ledger, "acme", Letters);
        await plan.StartAsync();
        await plan.ListAsync();
        await plan.DoAsync(day, new RecordShareholderApproval(LargePlan.Plan, LargePlan.Day("2020-05-29")));
        await plan.DoAsync(day, new SetMember(DemoStaff.Chair, "王建国", [Role.Approver]));
        await plan.DoAsync(day, new SetApprovers([new([DemoStaff.Chair])]));

        var context = new Context("mailing", LargePlan.Operator, clock.GetUtcNow(), PlanFile.Read);
        List<Notice> notices = [.. plan.Roster.Select(p => new Notice(NoticeKind.Rating, p.Email!, p.Name, Language.Zh, Text.Plain("考核结果"), []))];
        var cause = new DocumentFiled(new("0", "考核结果", 1, null, null));
        await ledger.WriteAsync("acme", context.CommandId, null, record => Decider.Note(record, cause, context) with { Notices = notices });
        await app.Services.GetRequiredService<Nudges>().PostAsync("acme", app.Durable);

        using var api = await ApiClient.ForAsync(app, LargePlan.Operator);
        using var browser = new HttpClient { BaseAddress = app.BaseUrl };
        var (requests, signIns) = (new List<double>(), new List<double>());
        for (var i = 0; i < Rounds; i++)
        {
            // The first comes while the mailing is still being unpacked. Each other day is another grant, and so another request.
            var grantDay = MarketCalendar.Shipped.AddTradingDays(day, i + 1);
            requests.Add(await service.TimeAsync(() => api.SendAsync("acme", new ProposeGrant(LargePlan.Plan, LargePlan.Grant, grantDay, grantDay))));
            await Task.Delay(1300);
            signIns.Add(await service.TimeAsync(() => browser.PostAsync("sign-in", new FormUrlEncodedContent([new("email", DemoStaff.Chair)]))));
            await Task.Delay(1300);
        }

        var left = await app.Services.GetRequiredService<Outbox>().CountWaitingAsync("acme");
        bench.Row(
            $"Behind {Letters:N0} letters at 250 ms a call, {how}: an approval request; a sign-in link, worst of {Rounds}",
            $"{Bench.Time(requests.Max())}; {Bench.Time(signIns.Max())}",
            "",
            "",
            "at most 5 s",
            left >= Letters / 2 && requests.Concat(signIns).Max() <= Target.TotalMilliseconds
        );
    }

    private sealed class SlowService(int atOnce, SmtpPace? pace) : IMailSender
    {
        private TaskCompletionSource urgentSent = new();

        public int AtOnce => atOnce;

        public Task<double> TimeAsync(Func<Task> ask)
        {
            urgentSent = new(TaskCreationOptions.RunContinuationsAsynchronously);
            return Bench.MillisecondsAsync(() => Task.WhenAll(ask(), urgentSent.Task).WaitAsync(TimeSpan.FromMinutes(1)));
        }

        public async Task<SendResult> SendAsync(OutgoingMail mail, CancellationToken cancel)
        {
            if (pace is not null && await pace.EnterAsync(mail.Urgent, cancel) is { } comeBackIn)
            {
                return new(SendOutcome.TryLater, RetryAfter: comeBackIn);
            }

            await Task.Delay(Call, CancellationToken.None);
            pace?.Leave();
            if (mail.Urgent)
            {
                urgentSent.TrySetResult();
            }

            return new(SendOutcome.Accepted);
        }
    }
}
