using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.Functions;

/// <summary>The product's own services. Settings, storage clients and the mail transport are in <c>Platform</c>.</summary>
internal static class AppServices
{
    public static IServiceCollection AddAppServices(this IServiceCollection services) => services;
}
