using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace PhqBot.Tests.Fhir;

/// <summary>An EHR that issues tokens and applies transactions whole or not at all, with conditional creates and references. It answers no search and has no capability statement.</summary>
internal sealed class StandInEhr
{
    public const string RecordNumbers = "urn:oid:2.999.1";
    public const string Secret = "s3:cr+t é";

    private string? _token;

    public List<(string Id, string RecordNumber)> Patients { get; } = [];

    /// <summary>By type and id.</summary>
    public Dictionary<string, JsonNode> Stored { get; } = [];

    public int TokensIssued { get; private set; }

    /// <summary>Given in place of the receipt, after the transaction has been stored.</summary>
    public IResult? AfterCommit { get; set; }

    public void RevokeToken() => _token = null;

    public IResult? Answer(Received request) =>
        request.Path switch
        {
            "/token" => Grant(request),
            "/ehr" => _token is not null && request.Headers["Authorization"] == $"Bearer {_token}"
                ? Apply(JsonNode.Parse(request.Body)!)
                : Results.Unauthorized(),
            _ => null,
        };

    /// <summary>Null for a search that is not one <c>system|value</c>, as when a separator was left unescaped.</summary>
    private static (string System, string Value)? IdentifierIn(string query) =>
        QueryHelpers.ParseQuery(query) is { Count: 1 } parameters
        && Regex.Match(parameters["identifier"].ToString(), @"^([^|]+)\|((?:[^\\|,$]|\\[\\|,$])+)$")
            is { Success: true } token
            ? (token.Groups[1].Value, Regex.Replace(token.Groups[2].Value, @"\\(.)", "$1"))
            : null;

    private static (string, string) IdentifierOf(JsonNode resource) =>
        (resource["identifier"] is JsonArray many ? many[0] : resource["identifier"]) is var one
            ? (one.At("system")!, one.At("value")!)
            : default;

    private static IEnumerable<JsonObject> ReferencesIn(JsonNode? node) =>
        node switch
        {
            JsonObject reference when reference.ContainsKey("reference") => [reference],
            JsonObject fields => fields.SelectMany(field => ReferencesIn(field.Value)),
            JsonArray items => items.SelectMany(ReferencesIn),
            _ => [],
        };

    private IResult Grant(Received request) =>
        Encoding
            .UTF8.GetString(Convert.FromBase64String(request.Headers["Authorization"]["Basic ".Length..]))
            .Split(':')
            .Select(WebUtility.UrlDecode)
            .ToList()
            is ["phqbot", Secret]
        && (request["grant_type"], request["scope"]) is ("client_credentials", "system/*.write")
            ? Results.Json(
                new
                {
                    access_token = _token = $"token-{++TokensIssued}",
                    token_type = "bearer",
                    expires_in = "3600",
                }
            )
            : Results.Unauthorized();

    private IResult Apply(JsonNode bundle)
    {
        var (addresses, created) = (new Dictionary<string, string>(), new Dictionary<string, JsonNode>());
        foreach (var entry in bundle["entry"]!.AsArray())
        {
            var (type, condition) = (entry.At("request.url"), IdentifierIn(entry.At("request.ifNoneExist") ?? ""));
            var existing = Stored
                .FirstOrDefault(each => each.Value.At("resourceType") == type && IdentifierOf(each.Value) == condition)
                .Key;
            var address = addresses[entry.At("fullUrl")!] = existing ?? $"{type}/{Guid.NewGuid():N}";
            if (existing is null || entry.At("request.method") != "POST")
            {
                created[address] = entry!["resource"]!;
            }
        }

        foreach (var reference in ReferencesIn(bundle).ToList())
        {
            var target = reference.At("reference")!;
            var matches = target.Split('?', 2) is ["Patient", var query]
                ? Patients
                    .Where(patient => (RecordNumbers, patient.RecordNumber) == IdentifierIn(query))
                    .Select(patient => $"Patient/{patient.Id}")
                    .ToList()
                : [.. addresses.Where(address => address.Key == target).Select(address => address.Value)];
            if (matches is not [var match])
            {
                return Results.Json(
                    new { resourceType = "OperationOutcome", issue = new[] { new { diagnostics = target } } },
                    statusCode: matches.Count == 0 ? 404 : 412
                );
            }

            reference["reference"] = match;
        }

        created.ToList().ForEach(each => Stored[each.Key] = each.Value);
        var receipts = addresses.Values.Select(location => new
        {
            response = new { status = created.ContainsKey(location) ? "201 Created" : "200 OK", location },
        });
        return AfterCommit
            ?? Results.Json(
                new
                {
                    resourceType = "Bundle",
                    type = "transaction-response",
                    entry = receipts,
                }
            );
    }
}
