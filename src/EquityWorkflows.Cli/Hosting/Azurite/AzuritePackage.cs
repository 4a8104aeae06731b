using System.ComponentModel;
using System.Diagnostics;

namespace EquityWorkflows.Cli;

/// <summary>The pinned Azurite, installed from npm into the user's cache on first use.</summary>
internal static class AzuritePackage
{
    /// <summary>Later versions need Node 22.</summary>
    public const string Version = "3.35.0";

    public static string DefaultFolder { get; } =
        Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify) is { Length: > 0 } cache
                ? cache
                : Path.GetTempPath(),
            "equity-workflows",
            "azurite-" + Version
        );

    public static RefusedException NodeMissing(string program) =>
        new(
            "node-missing",
            $"找不到 {program}。本地存储（Azurite）需要 Node.js 20 或更高版本及 npm：请从 https://nodejs.org 安装，再打开新的终端。",
            $"{program} was not found. Local storage (Azurite) needs Node.js 20 or later with npm: install it from https://nodejs.org and open a new terminal."
        );

    /// <summary>Returns the path of Azurite's main script.</summary>
    public static async Task<string> EnsureAsync(string folder, TextWriter? progress, CancellationToken cancel)
    {
        var script = Path.Combine(folder, "node_modules", "azurite", "dist", "src", "azurite.js");
        if (File.Exists(script))
        {
            return script;
        }

        // Installed aside and then renamed, so the folder is whole or absent, and of two racing processes one simply wins.
        var aside = $"{folder}.{Guid.NewGuid():N}";
        try
        {
            progress?.WriteLine($"Installing Azurite {Version} from npm into {folder}. This happens once.");
            Directory.CreateDirectory(aside);
            await InstallAsync(aside, cancel);
            Directory.Move(aside, folder);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            if (!File.Exists(script))
            {
                throw new RefusedException(
                    "azurite-install-failed",
                    $"无法把 Azurite 安装到 {folder}。如该目录已存在，请删除后重试。{e.Message}",
                    $"Azurite cannot be installed into {folder}. If that folder exists, delete it and try again. {e.Message}"
                );
            }
        }
        finally
        {
            if (Directory.Exists(aside))
            {
                Directory.Delete(aside, recursive: true);
            }
        }

        return script;
    }

    private static async Task InstallAsync(string folder, CancellationToken cancel)
    {
        await File.WriteAllTextAsync(Path.Combine(folder, "package.json"), $$"""{ "private": true, "dependencies": { "azurite": "{{Version}}" } }""", cancel);

        // On Windows npm is a batch file, which only cmd can run; it exits with 9009 when there is none.
        const string Install = "install --ignore-scripts --no-audit --no-fund --loglevel=error";
        var start = OperatingSystem.IsWindows() ? new ProcessStartInfo("cmd.exe", $"/d /c npm.cmd {Install}") : new ProcessStartInfo("npm", Install);
        start.WorkingDirectory = folder;
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var npm = new Process { StartInfo = start };
        try
        {
            npm.Start();
        }
        catch (Win32Exception)
        {
            throw NodeMissing("npm");
        }

        await using var interrupt = cancel.Register(() => npm.Kill(entireProcessTree: true));
        var said = await Task.WhenAll(npm.StandardError.ReadToEndAsync(CancellationToken.None), npm.StandardOutput.ReadToEndAsync(CancellationToken.None));
        await npm.WaitForExitAsync(CancellationToken.None);
        cancel.ThrowIfCancellationRequested();
        if (npm.ExitCode != 0)
        {
            throw new RefusedException(
                "azurite-install-failed",
                $"npm 未能安装 Azurite {Version}。请确认已安装 Node.js 20 或更高版本且网络可用，或用 npm config set registry 指定镜像。\n{said[0].Trim()}",
                $"npm could not install Azurite {Version}. Check that Node.js 20 or later is installed and that the network is up, "
                    + $"or name a mirror with npm config set registry.\n{said[0].Trim()}"
            );
        }
    }
}
