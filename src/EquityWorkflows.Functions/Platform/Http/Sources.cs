using System.Net;
using System.Net.Sockets;

namespace EquityWorkflows.Functions;

/// <summary>Where a request comes from.</summary>
internal static class Sources
{
    private static readonly IPNetwork[] Inside = Array.ConvertAll(
        ["127.0.0.0/8", "10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "169.254.0.0/16", "100.64.0.0/10", "::1/128", "fc00::/7", "fe80::/10"],
        network => IPNetwork.Parse(network)
    );

    /// <summary>
    /// The Functions host passes its caller on as the connection's address. The local host listens on loopback, so a proxy before it appends the
    /// caller to X-Forwarded-For. Either way the last public address is the one that a caller cannot choose.
    /// </summary>
    public static IPAddress? Of(HttpRequest request)
    {
        var forwarded = request.Headers["X-Forwarded-For"].SelectMany(list => list!.Split(',', StringSplitOptions.TrimEntries));
        var hops = forwarded
            .Select(hop => IPEndPoint.TryParse(hop, out var end) ? end.Address : null)
            .Append(request.HttpContext.Connection.RemoteIpAddress)
            .OfType<IPAddress>()
            .Select(address => address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address)
            .ToList();
        return hops.FindLast(address => !Array.Exists(Inside, network => network.Contains(address)))
            ?? hops.FindLast(address => !IPAddress.IsLoopback(address))
            ?? hops.LastOrDefault();
    }

    /// <summary>One subscriber has a whole /64 of IPv6.</summary>
    public static string NetworkOf(HttpRequest request) =>
        Of(request) is { } address ? Convert.ToHexString(address.GetAddressBytes(), 0, address.AddressFamily == AddressFamily.InterNetworkV6 ? 8 : 4) : "";
}
