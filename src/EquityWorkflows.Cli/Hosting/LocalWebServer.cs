using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Options;

namespace EquityWorkflows.Cli;

/// <summary>The web server in front of the functions. It turns away what the Functions host would, so that nothing works only here.</summary>
internal static class LocalWebServer
{
    /// <summary>The Functions host's own limit on a body.</summary>
    public const long LargestBody = 100 << 20;

    public static WebApplication Build(Socket socket, IServiceProvider worker)
    {
        var workersLimit = worker.GetRequiredService<IOptions<KestrelServerOptions>>().Value.Limits.MaxRequestBodySize;
        var builder = Loopback.CreateBuilder(socket);
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestBodySize = Math.Min(LargestBody, workersLimit ?? LargestBody));
        builder.Services.AddSingleton(worker.GetRequiredService<ILoggerFactory>());

        var web = builder.Build();
        web.Use(RefuseHeadersThatAreNotAsciiAsync);
        web.Use(
            async (context, next) =>
            {
                await using var scope = worker.CreateAsyncScope();
                context.RequestServices = scope.ServiceProvider;
                await next(context);
            }
        );
        return web;
    }

    /// <summary>The Functions host cannot pass such a header on. It tries for 15 seconds and gives an empty 500; here the answer says why.</summary>
    private static Task RefuseHeadersThatAreNotAsciiAsync(HttpContext context, RequestDelegate next)
    {
        if (context.Request.Headers.FirstOrDefault(header => !Ascii.IsValid(header.Value.ToString())).Key is not { } name)
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status400BadRequest;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(
            $"请求头 {name} 含非 ASCII 字符，Azure Functions 宿主无法转发。请先作百分号编码。\n"
                + $"The header {name} is not ASCII, so the Azure Functions host cannot pass it on. Percent-encode it.\n"
        );
    }
}
