namespace EquityWorkflows.Cli;

/// <summary>A whole installation in one data folder: Azurite unless storage is given, the inbox unless mail is set up, and the app.</summary>
internal sealed class LocalSite : IAsyncDisposable
{
    private readonly Stack<IAsyncDisposable> parts;

    private LocalSite(Stack<IAsyncDisposable> parts, LocalApp app, string storage) => (this.parts, App, Storage) = (parts, app, storage);

    public LocalApp App { get; }

    /// <summary>The connection string in use.</summary>
    public string Storage { get; }

    /// <param name="progress">Told of anything slow, such as the first installation of Azurite.</param>
    public static async Task<LocalSite> StartAsync(string folder, LocalAppOptions options, TextWriter progress, CancellationToken cancel)
    {
        var parts = new Stack<IAsyncDisposable>();
        try
        {
            parts.Push(Claim(folder));

            // A taken port is reported before the slow steps.
            Loopback.Listen(options.Port).Dispose();
            var storage = options.Storage ?? Keep(await Azurite.StartAsync(Path.Combine(folder, "azurite"), progress, cancel: cancel)).ConnectionString;
            var inbox = options.Inbox ?? (options.HasMailSettings ? null : Keep(await Inbox.StartAsync(folder, options.Clock)));
            return new(parts, Keep(await LocalApp.StartAsync(options with { Storage = storage, Inbox = inbox })), storage);
        }
        catch (Exception e)
        {
            await StopAsync(parts);
            RefuseIfUnreachable(e);
            throw;
        }

        T Keep<T>(T part)
            where T : IAsyncDisposable
        {
            parts.Push(part);
            return part;
        }
    }

    public static void RefuseIfUnreachable(Exception failure)
    {
        if (
            (failure is AggregateException all ? all.InnerExceptions[0] : failure)
            is var cause
                and (Azure.RequestFailedException or Azure.Identity.AuthenticationFailedException)
        )
        {
            var said = cause.Message.Split('\n')[0].Trim();
            throw new RefusedException(
                "storage-unreachable",
                $"无法使用存储账户，请检查连接字符串和网络。{said}",
                $"The storage account cannot be used. Check its connection string and the network. {said}"
            );
        }
    }

    /// <summary>Says where the site is, and returns when <paramref name="stop"/> is cancelled, as it is by Ctrl+C or SIGTERM.</summary>
    public async Task ServeAsync(TextWriter output, CancellationToken stop)
    {
        output.WriteLine($"Console  {App.BaseUrl}");
        if (App.HasInbox)
        {
            output.WriteLine($"Inbox    {new Uri(App.BaseUrl, InboxPages.Path)}");
        }

        output.WriteLine($"Sign in as {App.Services.GetRequiredService<Functions.Settings>().Administrator}. Press Ctrl+C to stop.");
        await Task.Delay(Timeout.Infinite, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public async ValueTask DisposeAsync() => await StopAsync(parts);

    private static async Task StopAsync(Stack<IAsyncDisposable> parts)
    {
        if (parts.TryPop(out var last))
        {
            try
            {
                await last.DisposeAsync();
            }
            finally
            {
                await StopAsync(parts);
            }
        }
    }

    /// <summary>The operating system lets go of the lock however the process ends.</summary>
    public static FileStream Claim(string folder)
    {
        var path = "";
        try
        {
            // The folder holds the ledger, the signing keys and sign-in links.
            var made = OperatingSystem.IsWindows()
                ? Directory.CreateDirectory(folder)
                : Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
            path = Path.Combine(made.FullName, "lock");
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new RefusedException(
                "data-in-use",
                $"另一个 equity 正在使用 {folder}。请先停止它，或用 --data 另选目录。",
                $"Another run of equity is using {folder}. Stop it, or choose another folder with --data."
            );
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new RefusedException(
                "data-unwritable",
                $"无法写入 {folder}，请用 --data 另选目录。{e.Message}",
                $"Cannot write to {folder}. Choose another folder with --data. {e.Message}"
            );
        }
    }
}
