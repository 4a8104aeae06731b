using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.Functions;

/// <summary>The product's own services. Settings, storage clients and the mail transport are in <c>Platform</c>.</summary>
internal static class AppServices
{
    /// <summary>Everything that the functions need, under either host. Refuses at once if a setting is missing or malformed.</summary>
    public static IServiceCollection AddEquityWorkflows(this IServiceCollection services, IConfiguration configuration) =>
        services
            .AddPlatform(configuration)
            .AddSingleton<Ledger>()
            .AddSingleton<ContentStore>()
            .AddSingleton<DraftStore>()
            .AddSingleton<Outbox>()
            .AddSingleton<DueIndex>()
            .AddSingleton<PeopleDirectory>()
            .AddSingleton<Credentials>()
            .AddSingleton<SignInLog>()
            .AddSingleton<PersonalStore>()
            .AddSingleton<Backups>()
            .AddSingleton<DailyBackups>()
            .AddSingleton<CompanyEraser>()
            .AddSingleton<Doorman>()
            .AddSingleton<IdentityProvider>()
            .AddSingleton<SignInRequests>()
            .AddSingleton<Sessions>()
            .AddSingleton<AgreementDesk>()
            .AddSingleton<CompanyGateway>()
            .AddSingleton<DetailsDesk>()
            .AddSingleton<WorkbookArchive>()
            .AddSingleton<Nudges>()
            .AddSingleton<MailLinks>()
            .AddSingleton<Renderer>()
            .AddSingleton<MailComposer>()
            .AddSingleton<MailFaults>()
            .AddSingleton<MailAlarm>()
            .AddSingleton<StaleMail>()
            .AddSingleton<LetterSender>()
            .AddSingleton<OutboxDispatcher>()
            .AddSingleton<HealthReporter>()
            .AddSingleton<ProcessWatch>()
            .AddSingleton<Site>()
            .AddSingleton<Uploads>()
            .AddSingleton<FormFlow>()
            .AddSingleton<Api>();
}
